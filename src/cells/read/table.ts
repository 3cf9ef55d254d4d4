import { badInput } from "../../model/errors";
import { ENDLESS } from "../../model/status";
import { counted, quoted } from "../../model/wording";
import { type Axis, countHint, indices, type Label } from "./axis";
import { nameKey, suggestion } from "./names";
import type { Labeller, Range } from "./range";
import type { Role } from "./roles";
import { type TableLayout, tableLayout, type TableShape } from "./table-layout";

export interface Table extends TableLayout {
  readonly range: Range;
  /** Row by row. It may be the range's own array, so it must not be changed. */
  readonly values: Float64Array;
  /** Names a cell of the range by its labels, for `Range.refuse`. */
  readonly labeller: Labeller;
}

/** Reads a matrix, with or without labels. Titles, blank lines and totals are passed over. */
export function readTable(range: Range, role: Role, shape: TableShape = {}): Table {
  const layout = tableLayout(range, shape);
  if (layout.rows.positions.length === 0 || layout.columns.positions.length === 0) {
    throw badInput(`The argument ${range.name} has labels but no numbers. Select the whole table.`, range.grid.origin);
  }
  if (range.zerosMayBeBlank && role.blank) doubtSkippedZeros(range, layout);
  return readCells(range, role, layout);
}

/** Reads a second matrix over the same things as `first`, matched by label if both have labels. */
export function readTableLike(range: Range, role: Role, first: Table): Table {
  const hint = (axis: Axis) => countHint(axis.positions.length);
  if (mirrors(range, first)) return readCells(range, role, first);
  const own = tableLayout(range, { rows: hint(first.rows), columns: hint(first.columns) });
  const fits = (a: Axis, b: Axis) => a.positions.length === b.positions.length;
  if (fits(own.rows, first.rows) && fits(own.columns, first.columns)) {
    return readCells(range, role, {
      rows: inOrderOf(own.rows, first.rows),
      columns: inOrderOf(own.columns, first.columns),
    });
  }
  const size = ({ rows, columns }: TableLayout) =>
    `${counted(rows.positions.length, "row")} and ${counted(columns.positions.length, "column")}`;
  const message = `${range.name} has ${size(own)}, but ${first.rows.source} has ${size(first)}. Give both the same shape.`;
  throw badInput(message, range.grid.origin);
}

/** An axis's labels, or names such as `Source 1` where it has none. */
export function namesOf(labels: readonly Label[] | undefined, count: number, stem: string): readonly Label[] {
  return labels ?? Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
}

/** A line of zeros without a label was passed over as blank, but may have been data. */
function doubtSkippedZeros(range: Range, { rows, columns }: TableLayout): void {
  const skipped = (axis: Axis, span: number) => {
    const kept = new Set(axis.labels ? indices(0, span) : axis.positions);
    return indices(0, span).filter((line) => !kept.has(line));
  };
  const [top, left] = [rows.positions[0], columns.positions[0]];
  const cells = [
    ...skipped(rows, range.filledRows).map((row) => [row, left]),
    ...skipped(columns, range.columns).map((column) => [top, column]),
  ];
  const zero = cells.find(([row, column]) => range.cell(row, column) === 0);
  if (zero) range.doubtZero(zero[0], zero[1]);
}

/** Whether a range is the size of a table's, and blank wherever that has no data. */
function mirrors(range: Range, table: Table): boolean {
  if (range.rows !== table.range.rows || range.columns !== table.range.columns) return false;
  const [rows, columns] = [new Set(table.rows.positions), new Set(table.columns.positions)];
  for (let row = 0; row < range.filledRows; row++) {
    if (rows.has(row) && columns.size === range.columns) continue;
    for (let column = 0; column < range.columns; column++) {
      if (!range.isBlank(row, column) && !(rows.has(row) && columns.has(column))) return false;
    }
  }
  return true;
}

function inOrderOf(own: Axis, other: Axis): Axis {
  const [mine, theirs] = [own.labels?.map(nameKey), other.labels?.map(nameKey)];
  if (!mine || !theirs || mine.every((key, index) => key === theirs[index])) return { ...own, labels: other.labels };
  const places = new Map(mine.map((key, index) => [key, own.positions[index]]));
  const positions = theirs.map((key, index) => {
    const position = places.get(key);
    places.delete(key);
    if (position !== undefined) return position;
    const name = String(other.labels?.[index]);
    const cure = suggestion(name, own.labels?.map(String) ?? []);
    throw badInput(`${own.source} has no ${own.noun} to match ${quoted(name)} of ${other.source}. ${cure}`);
  });
  return { ...own, positions, labels: other.labels };
}

function readCells(range: Range, role: Role, { rows, columns }: TableLayout): Table {
  const labelAt = (axis: Axis, position: number) => axis.labels?.[axis.positions.indexOf(position)]?.toString();
  const labeller: Labeller = (row, column) => [labelAt(rows, row), labelAt(columns, column)];
  notePassedOver(range, rows, columns);
  const { numbers } = range.grid;
  const isWhole = (axis: Axis, span: number) =>
    axis.positions.length === span && axis.positions.every((p, i) => p === i);
  const least = role.nonNegative ? 0 : -ENDLESS / 2;
  const trusted = !(range.zerosMayBeBlank && role.blank);
  if (trusted && isWhole(rows, range.filledRows) && isWhole(columns, range.columns) && allBetween(numbers, least)) {
    return { range, rows, columns, values: numbers, labeller };
  }
  const values = new Float64Array(rows.positions.length * columns.positions.length);
  let next = 0;
  for (const row of rows.positions) {
    const offset = row * range.columns;
    const plain = trusted && row < range.filledRows;
    for (const column of columns.positions) {
      const value = plain ? numbers[offset + column] : NaN;
      values[next++] = value >= least && value < ENDLESS ? value : range.number(row, column, role, labeller);
    }
  }
  return { range, rows, columns, values, labeller };
}

function allBetween(numbers: Float64Array, least: number): boolean {
  for (let i = 0; i < numbers.length; i++) if (!(numbers[i] >= least && numbers[i] < ENDLESS)) return false;
  return true;
}

function notePassedOver(range: Range, rows: Axis, columns: Axis): void {
  const note = (noun: string, row: number, column: number) =>
    range.reading.note(`The ${noun} through ${range.place(row, column)} was passed over as totals, not data.`);
  for (const row of rows.passedOver ?? []) note("row", row, columns.positions[0]);
  for (const column of columns.passedOver ?? []) note("column", rows.positions[0], column);
}
