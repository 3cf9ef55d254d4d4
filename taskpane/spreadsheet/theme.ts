import type { Spreadsheet, Theme } from "../spreadsheet";

/** Only Outlook announces a change of Office's theme, so it is looked for. */
const LOOK_EVERY_MS = 500;

export function themeOf(isDark: () => boolean): Pick<Spreadsheet, "theme" | "onThemeChange"> {
  const isForced = () => typeof matchMedia === "function" && matchMedia("(forced-colors: active)").matches;
  const theme = (): Theme => (isForced() ? "contrast" : isDark() ? "dark" : "light");
  return {
    theme,
    onThemeChange(listener) {
      let last = theme();
      const timer = setInterval(() => theme() !== last && listener((last = theme())), LOOK_EVERY_MS);
      return () => clearInterval(timer);
    },
  };
}
