// Where tables go on a sheet, and how they look there.
import type { Row } from "../../src/cells/report/rows";
import type { Area, Change, Entry, Style } from "../spreadsheet";

export interface Table {
  readonly title: string;
  /** All of one length. */
  readonly rows: readonly Row[];
  /** The rows that are headers. */
  readonly headers: readonly number[];
  /** It begins with Status and Objective. */
  readonly isReport?: boolean;
  /** If there is one, it is written in place of the rows, which it will spill. */
  readonly formula?: Entry;
}

export type Corner = Pick<Area, "sheet" | "row" | "column">;

/** A table with the cells that it takes, its title included. */
export interface PlacedTable extends Table {
  readonly area: Area;
}

export const LOOKS = {
  title: { bold: true, colour: "#0f548c" },
  aside: { colour: "#616161" },
  header: { bold: true, colour: "#242424", fill: "#e3edf7" },
  outcome: { bold: true, colour: "#242424", fill: "#e2f3e4" },
  input: { colour: "#242424", fill: "#fff8e1" },
} satisfies Record<string, Style>;

const COLUMN_WIDTH = { least: 11, most: 30, gap: 3 };

/** The rows from which a column's width and alignment are judged. */
const SAMPLE_ROWS = 200;

/** Fixed tables go one under another. Live ones go side by side, since each gains and loses rows as the data changes. */
export function placeTables(tables: readonly Table[], corner: Corner): PlacedTable[] {
  let next = corner;
  return tables.map((table) => {
    const area = { ...next, rows: table.rows.length + 1, columns: table.rows[0].length };
    next = table.formula
      ? { ...next, column: area.column + area.columns + 1 }
      : { ...next, row: area.row + area.rows + 1 };
    return { ...table, area };
  });
}

export function styling(area: Area, style: Style): Change {
  return { kind: "style", area, style };
}

/** `mustClear` where the cells may hold something that would block a formula's spill. */
export function tableChanges(table: PlacedTable, mustClear: boolean): Change[] {
  const { title, rows, headers, isReport, formula, area } = table;
  const blank = new Array<Entry>(area.columns - 1).fill(null);
  const spill = mustClear ? rows.slice(1).map(() => [null]) : [];
  const entries = [[title, ...blank], ...(formula ? [[formula], ...spill] : rows)];
  const part = (row: number, column: number, size: Partial<Area>) => ({
    ...area,
    row: area.row + 1 + row,
    column: area.column + column,
    ...size,
  });
  const outcome = [
    styling(part(0, 0, { rows: 2, columns: 2 }), LOOKS.outcome),
    styling(part(0, 1, { rows: 2, columns: 1 }), { align: "right" }),
  ];
  return [
    { kind: "cells", at: area, entries },
    styling({ ...area, rows: 1, columns: 1 }, LOOKS.title),
    ...(isReport ? outcome : []),
    ...headers.flatMap((row) => {
      const figures = firstFigure(rows[row + 1] ?? []);
      const overFigures = part(row, figures, { rows: 1, columns: area.columns - figures });
      return [styling(part(row, 0, { rows: 1 }), LOOKS.header), styling(overFigures, { align: "right" })];
    }),
  ];
}

/** Names come first in a row, and figures after them. */
function firstFigure(row: Row): number {
  const column = row.findIndex((cell, index) => index > 0 && typeof cell === "number");
  return column < 0 ? row.length : column;
}

/** From column A. A sentence runs on into the next cells, and so widens nothing. */
export function columnWidths(tables: readonly Pick<PlacedTable, "rows" | "area">[]): number[] {
  const widths: (number | undefined)[] = [];
  for (const { rows, area } of tables) {
    for (const row of rows.slice(0, SAMPLE_ROWS).filter(([first]) => first !== "Note")) {
      row.forEach((cell, c) => {
        const length = typeof cell === "number" ? Math.min(String(cell).length, 12) : String(cell ?? "").length;
        const width = length > 2 * COLUMN_WIDTH.most ? 0 : Math.min(COLUMN_WIDTH.most, length + 2);
        widths[area.column + c] = Math.max(widths[area.column + c] ?? COLUMN_WIDTH.least, width);
      });
    }
  }
  return Array.from(widths, (width) => width ?? COLUMN_WIDTH.gap);
}
