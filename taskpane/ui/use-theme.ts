import { createContext, useCallback, useContext, useSyncExternalStore } from "react";
import type { Spreadsheet, Theme } from "../spreadsheet";

export const ThemeContext = createContext<Theme>("light");

export function useTheme(): Theme {
  return useContext(ThemeContext);
}

/** The contrast theme is light on black. Under a white one, the browser forces the light theme's colours instead. */
export function useHostTheme(spreadsheet: Spreadsheet): Theme {
  const subscribe = useCallback((notify: () => void) => spreadsheet.onThemeChange(notify), [spreadsheet]);
  const theme = useSyncExternalStore(subscribe, () => spreadsheet.theme());
  return theme === "contrast" && matchMedia("(prefers-color-scheme: light)").matches ? "light" : theme;
}
