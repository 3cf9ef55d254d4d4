// A table's columns and rows, each with the caption at its head.
import type { Cell } from "../../src/cells/grid";
import { tokenOf } from "../../src/cells/read/token";
import type { Area } from "../spreadsheet";
import type { Block } from "./blocks";

export type Direction = "down" | "across";

export interface Line {
  readonly direction: Direction;
  /** Its place among the table's lines of that direction. */
  readonly index: number;
  /** In lower case, and empty if the line begins with anything but text. */
  readonly caption: string;
  /** The cells after the caption's place. */
  readonly cells: readonly Cell[];
  readonly area: Area;
}

export const TOTAL = /^(grand )?(totals?|sum)\b/;

export function isWord(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && tokenOf(cell).kind === "word";
}

export function isAmount(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && !isWord(cell));
}

export function captionOf(cell: Cell | undefined): string {
  return isWord(cell) ? cell.trim().toLowerCase() : "";
}

export function linesOf({ area, cells }: Block, direction: Direction): Line[] {
  const lines = direction === "across" ? cells : cells[0].map((_, c) => cells.map((row) => row[c]));
  return lines.map((line, index) => ({
    direction,
    index,
    caption: captionOf(line[0]),
    cells: line.slice(1),
    area:
      direction === "down"
        ? { ...area, row: area.row + 1, column: area.column + index, rows: area.rows - 1, columns: 1 }
        : { ...area, row: area.row + index, column: area.column + 1, rows: 1, columns: area.columns - 1 },
  }));
}

/** Whether a line holds amounts rather than names. A mistyped amount does not change that. */
export function holdsAmounts({ cells }: Line): boolean {
  return cells.filter(isAmount).length >= cells.filter(isWord).length;
}

/** The first `count` cells of a line. */
export function startOf({ direction, area }: Line, count: number): Area {
  return direction === "down" ? { ...area, rows: count } : { ...area, columns: count };
}

/** The one cell beside or under a caption, such as the 150 of `Budget | 150`. */
export function cellBeside(blocks: readonly Block[], caption: RegExp, fits = isAmount): Area | undefined {
  for (const block of blocks) {
    for (const line of [...linesOf(block, "across"), ...linesOf(block, "down")]) {
      const filled = line.cells.flatMap((cell, at) => (cell === null ? [] : at));
      if (!caption.test(line.caption) || filled.length !== 1 || !fits(line.cells[filled[0]])) continue;
      const { row, column } = line.area;
      const place = line.direction === "down" ? { row: row + filled[0] } : { column: column + filled[0] };
      return { ...line.area, ...place, rows: 1, columns: 1 };
    }
  }
  return undefined;
}
