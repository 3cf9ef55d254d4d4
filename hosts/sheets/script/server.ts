import type { Cell } from "../../../src/cells/grid";
import type { Area, SheetInfo, SpreadsheetFault } from "../../../taskpane/spreadsheet";
import { hostFailure } from "../../../taskpane/spreadsheet/faults";
import { backUp, restore } from "./backup";
import { datesAsText } from "./dates";
import { areaOf, rangeWithin, sheetNamed } from "./ranges";
import { write } from "./write";

const OPERATIONS = {
  sheets: (): SheetInfo[] =>
    SpreadsheetApp.getActive()
      .getSheets()
      .map((sheet) => ({
        name: sheet.getName(),
        hidden: sheet.isSheetHidden(),
        used: { rows: sheet.getLastRow(), columns: sheet.getLastColumn() },
      })),
  selection(): Area[] {
    const sheet = SpreadsheetApp.getActive().getActiveSheet();
    return (sheet.getActiveRangeList()?.getRanges() ?? [sheet.getRange(1, 1)]).map(areaOf);
  },
  select(areas: readonly Area[]): void {
    const sheet = sheetNamed(areas[0].sheet).activate();
    const addresses = areas.flatMap((area) => rangeWithin(area)?.getA1Notation() ?? []);
    if (addresses.length > 0) sheet.getRangeList(addresses).activate();
  },
  regionAround(area: Area): Area {
    const cell = { ...area, rows: 1, columns: 1 };
    const region = rangeWithin(cell)?.getDataRegion();
    return region ? areaOf(region) : cell;
  },
  values: (area: Area) => datesAsText(rangeWithin(area)?.getValues() ?? []) as Exclude<Cell, null>[][],
  formulas: (area: Area) => rangeWithin(area)?.getFormulas() ?? [],
  /** All that a sheet holds, with a formula in place of its value. Nothing if there is no such sheet. */
  contents(name: string): string[][] | null {
    const range = SpreadsheetApp.getActive().getSheetByName(name)?.getDataRange();
    if (!range) return null;
    const values = range.getValues();
    return range.getFormulas().map((row, r) => row.map((formula, c) => formula || String(values[r][c])));
  },
  namedRanges: () =>
    SpreadsheetApp.getActive()
      .getNamedRanges()
      .map((named) => ({ name: named.getName(), area: unlessDeleted(() => areaOf(named.getRange())) })),
  flush: () => SpreadsheetApp.flush(),
  backUp,
  write,
  restore,
};

export type Operations = typeof OPERATIONS;

export type Call = readonly [operation: keyof Operations, argument: unknown];

export type Answer = { readonly result?: unknown } | { readonly fault: SpreadsheetFault; readonly message: string };

/** Answers a batch of the sidebar's calls. Both are JSON, since one date anywhere in an object would fail the call. */
export function serve(request: string): string {
  const answers = (JSON.parse(request) as Call[]).map(([operation, argument]): Answer => {
    try {
      return { result: (OPERATIONS[operation] as (argument: unknown) => unknown)(argument) };
    } catch (error) {
      const { fault, message } = hostFailure(error);
      return { fault, message };
    }
  });
  return JSON.stringify(answers);
}

/** A name outlives its cells, and then has no range to give. */
function unlessDeleted(read: () => Area): Area | null {
  try {
    return read();
  } catch {
    return null;
  }
}
