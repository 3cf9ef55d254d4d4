import { useEffect } from "react";
import { useServices } from "../services";
import type { Highlight } from "../spreadsheet";

/** For a page's first range, its second, and so on. */
export const MARK_COLOURS = ["#2f7ed8", "#1a9c5b", "#d9730d", "#9459c9", "#c9407a"];

export function markColour(index: number): string {
  return MARK_COLOURS[index % MARK_COLOURS.length];
}

/** Only the playground can mark cells without selecting them, which would get in the way of picking a range. */
export function useCanMark(): boolean {
  return useServices().spreadsheet.host === "playground";
}

/** Keeps cells marked on the grid for as long as the component is shown. `marks` must be memoised. */
export function useMarks(marks: readonly Highlight[]): void {
  const { spreadsheet } = useServices();
  const canMark = useCanMark();
  useEffect(() => {
    if (!canMark) return;
    // A range that cannot be marked cannot be read either, and that is reported.
    const show = (shown: readonly Highlight[]) => void spreadsheet.highlight(shown).catch(() => undefined);
    show(marks);
    return () => show([]);
  }, [spreadsheet, canMark, marks]);
}
