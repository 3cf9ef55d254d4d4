// The tables on a sheet, as the eye sees them: rectangles of filled cells with blank rows and columns between.
import type { Cell } from "../../src/cells/grid";
import type { Area, Spreadsheet } from "../spreadsheet";
import { cellCount, clipped, overlaps } from "../spreadsheet/areas";

export interface Block {
  readonly area: Area;
  readonly cells: readonly (readonly Cell[])[];
}

/** What lies around the selection. */
export interface Survey {
  readonly selection: Area;
  /** The selected cells, if there are several. */
  readonly selected?: Block;
  /** The nearest first, and without their titles. */
  readonly blocks: readonly Block[];
}

/** A sheet of up to this many cells is read whole. Of a larger one, only what is within `REACH` of the table. */
const SMALL_SHEET_CELLS = 50_000;
const REACH = 20;
const NEAREST_BLOCKS = 8;

export async function surveySelection(spreadsheet: Spreadsheet): Promise<Survey> {
  const [[selection], sheets] = await Promise.all([spreadsheet.selection(), spreadsheet.sheets()]);
  const used = sheets.find(({ name }) => name === selection.sheet)?.used ?? { rows: 0, columns: 0 };
  const wanted =
    cellCount(used) <= SMALL_SHEET_CELLS
      ? { ...selection, row: 0, column: 0, ...used }
      : widened(await spreadsheet.regionAround(selection), REACH);
  const area = clipped(wanted, used);
  if (!area) return { selection, blocks: [] };
  const survey = surveyOf({ area, cells: await spreadsheet.readValues(area) }, selection);
  // A table that runs out of what was read would be taken without its end.
  const isWhole = ({ area: { row, column, rows, columns } }: Block) =>
    (row > area.row || row === 0) &&
    (column > area.column || column === 0) &&
    (row + rows < area.row + area.rows || row + rows === used.rows) &&
    (column + columns < area.column + area.columns || column + columns === used.columns);
  return { ...survey, blocks: survey.blocks.filter(isWhole) };
}

export function surveyOf(sheet: Block, selection: Area): Survey {
  const blocks = filledAreas(sheet)
    .filter((area) => cellCount(area) > 1)
    .sort((a, b) => gapBetween(a, selection) - gapBetween(b, selection))
    .slice(0, NEAREST_BLOCKS)
    .map((area) => withoutTitles(partOf(sheet, area)));
  const { area } = sheet;
  const inside = clipped(selection, { rows: area.row + area.rows, columns: area.column + area.columns });
  const isRange = inside && inside.rows > 1 && inside.row >= area.row && inside.column >= area.column;
  return { selection, selected: isRange ? withoutTitles(partOf(sheet, inside)) : undefined, blocks };
}

function filledAreas({ area, cells }: Block): Area[] {
  let open: Area[] = [];
  const closed: Area[] = [];
  cells.forEach((line, r) => {
    const row = area.row + r;
    for (let start = 0, end = 0; start < line.length; start = ++end) {
      while (end < line.length && line[end] !== null) end++;
      if (end > start)
        open = merged(open, { ...area, row, column: area.column + start, rows: 1, columns: end - start });
    }
    closed.push(...open.filter((block) => block.row + block.rows <= row));
    open = open.filter((block) => block.row + block.rows > row);
  });
  const all = [...closed, ...open];
  // Cells that stood alone when they were met may lie inside a table that closed round them later.
  const large = all.filter(({ rows, columns }) => rows > 2 && columns > 2);
  return all.filter((block) => !large.some((other) => cellCount(other) > cellCount(block) && overlaps(other, block)));
}

function merged(areas: readonly Area[], added: Area): Area[] {
  const touching = areas.filter((area) => gapBetween(area, added) === 0);
  if (touching.length === 0) return [...areas, added];
  return merged(
    areas.filter((area) => !touching.includes(area)),
    touching.reduce(spanning, added),
  );
}

/** The blank rows and columns between two areas. */
export function gapBetween(a: Area, b: Area): number {
  const down = Math.max(0, a.row - b.row - b.rows, b.row - a.row - a.rows);
  return down + Math.max(0, a.column - b.column - b.columns, b.column - a.column - a.columns);
}

export function spanning(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { sheet: a.sheet, row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

function widened(area: Area, by: number): Area {
  const corner = { ...area, row: Math.max(0, area.row - by), column: Math.max(0, area.column - by) };
  return spanning(corner, { ...area, rows: area.rows + by, columns: area.columns + by });
}

export function partOf(block: Block, area: Area): Block {
  const [top, left] = [area.row - block.area.row, area.column - block.area.column];
  return { area, cells: block.cells.slice(top, top + area.rows).map((row) => row.slice(left, left + area.columns)) };
}

function withoutTitles(block: Block): Block {
  const { area, cells } = block;
  const isTitle = (row: readonly Cell[]) => typeof row[0] === "string" && row.slice(1).every((cell) => cell === null);
  const titles = Math.max(
    0,
    cells.findIndex((row) => !isTitle(row)),
  );
  return titles === 0 || area.columns === 1
    ? block
    : partOf(block, { ...area, row: area.row + titles, rows: area.rows - titles });
}
