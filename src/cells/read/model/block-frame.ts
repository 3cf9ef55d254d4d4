import { indices } from "../axis";
import { isCaption } from "../captions";
import type { Range } from "../range";
import { Side } from "../side";
import { directionIn, keywordIn, relationIn } from "./vocabulary";

/** The columns of a model block, left to right: labels, variables, relations, limits and remarks. */
export interface BlockFrame {
  readonly range: Range;
  readonly down: Side;
  /** The rows and columns that hold anything. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly constraintRows: readonly number[];
  readonly labelColumns: readonly number[];
  /** Every column between the labels and the relations. Some may yet turn out not to be variables. */
  readonly middle: readonly number[];
  /** `range.columns` if there is none. */
  readonly relationColumn: number;
  readonly limitColumn: number;
}

/** The cell's text if it is a word. Numbers, which most cells are, cost nothing. */
export function wordAt(range: Range, row: number, column: number): string {
  return column < range.columns && range.kind(row, column) === "word" ? range.text(row, column) : "";
}

export function blockFrame(range: Range): BlockFrame {
  const down = new Side(range, "rows");
  const rows = down.usedLines(indices(0, range.columns));
  const columns = new Side(range, "columns").usedLines(rows);
  const relationColumn = findRelationColumn(range, rows, columns);
  const constraintRows = rows.filter((row) => relationIn(wordAt(range, row, relationColumn)));
  const left = columns.filter((column) => column < relationColumn);
  const labelColumns = findLabelColumns(down, rows, left, new Set(constraintRows));

  const hasEntry = (column: number) => constraintRows.some((row) => !range.isBlank(row, column));
  const hasNumber = (column: number) => constraintRows.some((row) => range.kind(row, column) === "number");
  const right = columns.filter((column) => column > relationColumn);
  const limitColumn = right.find(range.zerosMayBeBlank ? hasNumber : hasEntry) ?? relationColumn + 1;
  if (range.zerosMayBeBlank && limitColumn > relationColumn + 1 && right.some((column) => column < limitColumn)) {
    range.doubtZero(constraintRows[0], relationColumn + 1);
  }
  const middle = left.filter((column) => column > (labelColumns[labelColumns.length - 1] ?? -1));
  return { range, down, rows, columns, constraintRows, labelColumns, middle, relationColumn, limitColumn };
}

/** The column with the most relations. Without constraints, the one where `max` or `min` follows the numbers. */
function findRelationColumn(range: Range, rows: readonly number[], columns: readonly number[]): number {
  let [best, most] = [range.columns, 0];
  for (const column of columns.slice(1)) {
    const count = rows.filter((row) => relationIn(wordAt(range, row, column))).length;
    if (count > most) [best, most] = [column, count];
  }
  if (most > 0) return best;
  const followsNumber = (row: number, column: number) =>
    columns.some((c) => c < column && range.kind(row, c) === "number");
  const isDirection = (column: number) =>
    rows.some((row) => directionIn(wordAt(range, row, column)) && followsNumber(row, column));
  return columns.find(isDirection) ?? range.columns;
}

function findLabelColumns(
  down: Side,
  rows: readonly number[],
  left: readonly number[],
  constraints: Set<number>,
): number[] {
  const { range } = down;
  const body = rows.filter(
    (row) => constraints.has(row) || left.some((column) => range.kind(row, column) === "number"),
  );
  const inBody = new Set(body);
  const names = rows.filter((row) => !inBody.has(row) && down.filled(row, left, 2).length > 0);
  const labels: number[] = [];
  for (const column of left.slice(0, -1)) {
    const words = body.filter((row) => isCaption(range, row, column));
    const numbers = body.filter((row) => range.kind(row, column) === "number").length;
    const announces = (row: number) => directionIn(wordAt(range, row, column)) ?? keywordIn(wordAt(range, row, column));
    const isFirst = labels.every((earlier) => body.every((row) => range.isBlank(row, earlier)));
    // Labels may be numbers, but then the objective's own label must stand among them.
    const isLabels = isFirst ? words.length > numbers || words.some(announces) : words.length > 0 && numbers === 0;
    // A column with nothing but a title is a margin. One with a name over it is a variable that is not used yet.
    const isNamed = names.some((row) => !range.isBlank(row, column) && down.filled(row, left, 2).length > 1);
    const isMargin =
      body.every((row) => range.isBlank(row, column)) && (!isNamed || rows.some((row) => announces(row)));
    if (!isLabels && !isMargin && !(isFirst && isNumbering(down, column, rows, left, constraints))) break;
    labels.push(column);
  }
  return labels;
}

/** Whole, distinct numbers beside the constraints alone, in the one column that has no name. */
function isNumbering(
  down: Side,
  column: number,
  rows: readonly number[],
  left: readonly number[],
  constraints: Set<number>,
): boolean {
  const { range } = down;
  const others = left.filter((other) => other > column);
  const rest = rows.filter((row) => !constraints.has(row) && down.filled(row, others, 1).length > 0);
  const numbers = [...constraints].map((row) => range.numberOrNaN(row, column));
  const namesTheOthers = (row: number) =>
    others.every((other) => !["blank", "number", "dash"].includes(range.kind(row, other)));
  const { labels = rest.some(namesTheOthers) } = range.reading.settings;
  return (
    labels &&
    rest.every((row) => range.isBlank(row, column)) &&
    numbers.every(Number.isInteger) &&
    new Set(numbers).size === numbers.length
  );
}
