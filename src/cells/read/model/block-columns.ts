import { type BlockFrame, wordAt } from "./block-frame";
import type { BlockRows } from "./block-rows";
import { isTotalHeading } from "./vocabulary";

/** The columns that are variables. What else the block holds is passed over, and the reader is told. */
export function variableColumns(frame: BlockFrame, rows: BlockRows): number[] {
  const { range } = frame;
  const body = [rows.objective, ...frame.constraintRows, ...rows.keywords.values()];
  const isNamed = (column: number) => rows.header !== undefined && !range.isBlank(rows.header, column);
  const columns = frame.middle.filter((column) => isNamed(column) || body.some((row) => !range.isBlank(row, column)));
  const last = columns[columns.length - 1];
  const solution = rows.keywords.get("solution");
  if (solution !== undefined) {
    range.reading.note(`The row through ${range.place(solution, columns[0])} was passed over as an earlier solution.`);
  }
  noteRemarks(frame, rows, body);
  if (columns.length < 2 || frame.constraintRows.length === 0) return columns;

  const place = range.place(frame.constraintRows[0], last);
  const isOpen = solution === undefined || range.isBlank(solution, last);
  const headed = rows.header !== undefined && isTotalHeading(wordAt(range, rows.header, last));
  const unnamed = !isNamed(last) && columns.slice(0, -1).every(isNamed);
  if (isOpen && (headed || (solution !== undefined && holdsTotals(frame, solution, columns, !unnamed)))) {
    range.reading.note(`The column through ${place} was passed over as the constraints' totals.`);
    return columns.slice(0, -1);
  }
  if (unnamed)
    range.reading.note(
      `The column through ${place} has no name, and was read as a variable. Head it Total if it is not one.`,
    );
  return columns;
}

/** Whether the last column is what the earlier solution makes of each constraint. */
function holdsTotals(
  { range, constraintRows }: BlockFrame,
  solution: number,
  columns: number[],
  needsProof: boolean,
): boolean {
  const at = (row: number, column: number) => range.numberOrNaN(row, column) || 0;
  const last = columns[columns.length - 1];
  if (needsProof && constraintRows.every((row) => at(row, last) === 0)) return false;
  return constraintRows.every((row) => {
    const total = columns.slice(0, -1).reduce((sum, column) => sum + at(row, column) * at(solution, column), 0);
    return Math.abs(total - at(row, last)) <= 1e-6 * (1 + Math.abs(total));
  });
}

function noteRemarks(frame: BlockFrame, rows: BlockRows, body: readonly number[]): void {
  const { range, down, columns, relationColumn, limitColumn } = frame;
  const after = columns.filter((column) => column > limitColumn);
  const remarked = frame.rows.find((row) =>
    down.filled(row, after).some((column) => range.kind(row, column) === "number" || body.includes(row)),
  );
  if (remarked !== undefined) {
    range.reading.note(
      `What follows the limits, from ${range.place(remarked, down.filled(remarked, after)[0])} on, was passed over.`,
    );
  }
  for (const column of columns.filter((c) => c >= relationColumn && c <= limitColumn)) {
    if (range.kind(rows.objective, column) !== "number") continue;
    range.reading.note(`${range.place(rows.objective, column)} was passed over as the objective's total.`);
  }
  const inBody = new Set(body);
  const header = (column: number) => (rows.header === undefined ? "" : range.text(rows.header, column));
  for (const row of frame.rows.filter((line) => line > (rows.header ?? -1) && !inBody.has(line))) {
    const texts = down.filled(row, frame.middle).filter((column) => range.text(row, column) !== header(column));
    if (texts.length > 1 || (texts.length === 1 && down.filled(row, frame.labelColumns).length > 0)) {
      range.reading.note(`The row through ${range.place(row, texts[0])} has no numbers, and was passed over.`);
    }
  }
}
