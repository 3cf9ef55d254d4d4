import type { Cell } from "../../src/cells/grid";
import type { Change, Spreadsheet } from "../../taskpane/spreadsheet";
import { PIXELS_PER_CHARACTER } from "./cells";
import { LOOK, styled } from "./examples";
import type { UniverGrid } from "./grid";

type Row = readonly Cell[];

/** In characters. Longer text is a sentence, and runs on over the cells beside it. */
const WIDEST = 22;

const isLongDecimal = (cell: Cell) => typeof cell === "number" && /\.\d{4}/.test(String(cell));

const isWord = (cell: Cell) => typeof cell === "string" && !/^[-\d∞]/.test(cell);

/** Formats the spilled result on an example's sheet. Only now is its shape known. */
export async function dressResult(grid: UniverGrid, spreadsheet: Spreadsheet, sheet: string): Promise<void> {
  await spreadsheet.recalculate();
  const formulas = await spreadsheet.readFormulas({ sheet, row: 0, column: 0, rows: 100, columns: 1 });
  const { row: top, array } = formulas[0] ?? {};
  if (!array) return;
  const rows = await spreadsheet.readValues({ sheet, row: top, column: 0, ...array });
  await spreadsheet.apply(rows.flatMap((row, r) => rowStyles(sheet, top + r, row, rows[r + 1] ?? [])));
  const fitted = rows.map((row) => (isProse(row) ? row.slice(0, 1) : row));
  for (let column = 0; column < array.columns; column++) {
    const characters = Math.max(
      ...fitted.map((row) => (isLongDecimal(row[column]) ? 0 : String(row[column] ?? "").length)),
    );
    const pixels = Math.min(WIDEST, characters + 2) * PIXELS_PER_CHARACTER;
    if (pixels > grid.sheet(sheet).getColumnWidth(column)) grid.sheet(sheet).setColumnWidth(column, pixels);
  }
}

function isProse([first, second]: Row): boolean {
  return /^(Note|Step \d+)$/.test(String(first)) || String(second).length > WIDEST;
}

function rowStyles(sheet: string, at: number, row: Row, below: Row): Change[] {
  const width = row.reduce((last: number, cell, column) => (cell === null ? last : column + 1), 0);
  if (isProse(row)) return [styled(sheet, row[0] === "Note" ? LOOK.aside : LOOK.title, at, 0, 1, 2)];
  const changes = [styled(sheet, { align: "right" }, at, 1, 1, width - 1), styled(sheet, { align: "left" }, at, 0)];
  row.forEach(
    (cell, column) => isLongDecimal(cell) && changes.push(styled(sheet, { numberFormat: "0.00" }, at, column)),
  );
  if (row[0] === "Status" || (row[0] === "Objective" && width <= 2))
    return [...changes, styled(sheet, LOOK.result, at, 0, 1, 2)];
  const isHeading =
    width > 1 &&
    row.every((cell) => cell === null || isWord(cell)) &&
    below.some((cell) => cell !== null && !isWord(cell));
  return isHeading ? [...changes, styled(sheet, { bold: true }, at, 0, 1, width)] : changes;
}
