import { type Place, SHEET_COLUMNS, SHEET_ROWS, type TableInfo } from "../../formats/snapshot";
import type { Book } from "./book";
import type { Sheet } from "./sheet";
import type { Node } from "./syntax";
import { BAD_REFERENCE, CellError, Reference, Refusal, type Region, WRONG_KIND } from "./values";

type Span = readonly [first: number, count: number];
type End = readonly [index: number | null | undefined, isFixed: unknown];

/** The cells of `A1:B2`, `A:A` or `Jan:Mar!A1`, with relative parts moved by `shift`. */
export function rangeReference(node: Node & { kind: "range" }, book: Book, home: Sheet, shift: Place): Reference {
  const { top, bottom, left, right, $top, $bottom, $left, $right, trim } = node.range;
  if (trim) throw new Refusal("unsupported", "it has a trimmed reference, which is not supported");
  const [row, rows] = movedSpan([top, $top], [bottom, $bottom], shift.row, SHEET_ROWS);
  const [column, columns] = movedSpan([left, $left], [right, $right], shift.column, SHEET_COLUMNS);
  const sheets = node.sheet ? sheetsNamed(node.sheet, book) : [home];
  return new Reference(sheets.map((sheet) => ({ sheet, row, column, rows, columns })));
}

/** The rows or the columns from one end to another. A name's relative references wrap around the sheet's edges. */
function movedSpan([first, isFirstFixed]: End, [last, isLastFixed]: End, by: number, size: number): Span {
  if (first === null) return [0, size];
  const moved = (index: number, isFixed: unknown) => (isFixed ? index : (index + by + size) % size);
  const [from, to] = [moved(first ?? 0, isFirstFixed), moved(last ?? first ?? 0, isLastFixed)];
  return [Math.min(from, to), Math.abs(from - to) + 1];
}

export function sheetsNamed(names: string, book: Book): readonly Sheet[] {
  const [first, last = first] = names.split(":").map((name) => {
    const sheet = book.sheet(name);
    if (!sheet) throw BAD_REFERENCE;
    return sheet.index;
  });
  return book.sheets.slice(Math.min(first, last), Math.max(first, last) + 1);
}

/** The cells of `Routes[Cost]`, `Routes[[#Totals],[Cost]]` or `[@Cost]`, seen from a cell. */
export function tableReference(node: Node & { kind: "table" }, book: Book, home: Sheet, from: Place): Reference {
  const holdsCell = ({ area }: TableInfo) =>
    book.sheet(area.sheet) === home && overlap({ ...area, sheet: home }, { ...from, rows: 1, columns: 1, sheet: home });
  const table = node.table ? book.table(node.table) : book.snapshot.tables.find(holdsCell);
  const sheet = table && book.sheet(table.area.sheet);
  if (!table || !sheet) throw BAD_REFERENCE;
  const key = (name: string) => name.trim().toLowerCase();
  const picked = node.columns.map((name) => table.columns.findIndex((column) => key(column) === key(name)));
  if (picked.includes(-1)) throw BAD_REFERENCE;
  const [left, right] = picked.length > 0 ? [Math.min(...picked), Math.max(...picked)] : [0, table.area.columns - 1];
  const spans = (node.sections.length > 0 ? node.sections : ["data"]).map((section) =>
    sectionRows(table, section, from),
  );
  const row = Math.min(...spans.map(([first]) => first));
  const rows = Math.max(...spans.map(([first, count]) => first + count)) - row;
  if (rows < 1) throw BAD_REFERENCE;
  return new Reference([{ sheet, row, rows, column: table.area.column + left, columns: right - left + 1 }]);
}

function sectionRows({ area, hasHeader, hasTotals }: TableInfo, section: string, from: Place): Span {
  const first = area.row + Number(hasHeader);
  const end = area.row + area.rows - Number(hasTotals);
  if (section === "all") return [area.row, area.rows];
  if (section === "headers") return [area.row, Number(hasHeader)];
  if (section === "totals") return [end, Number(hasTotals)];
  if (section === "data") return [first, end - first];
  if (from.row < first || from.row >= end) throw WRONG_KIND;
  return [from.row, 1];
}

/** The range (`:`), union (`,`) and intersection (space) of two references. */
export function combined(operator: string, left: Reference, right: Reference): Reference {
  if (operator === ",") return new Reference([...left.regions, ...right.regions]);
  const [a, b] = [left.only, right.only];
  if (a.sheet !== b.sheet) throw WRONG_KIND;
  const region = operator === ":" ? between(a, b, Math.min, Math.max) : overlap(a, b);
  if (!region) throw CellError.of("#NULL!");
  return new Reference([region]);
}

function overlap(a: Region, b: Region): Region | undefined {
  const region = between(a, b, Math.max, Math.min);
  return region.rows > 0 && region.columns > 0 ? region : undefined;
}

function between(a: Region, b: Region, start: typeof Math.min, end: typeof Math.max): Region {
  const [row, column] = [start(a.row, b.row), start(a.column, b.column)];
  const rows = end(a.row + a.rows, b.row + b.rows) - row;
  return { sheet: a.sheet, row, column, rows, columns: end(a.column + a.columns, b.column + b.columns) - column };
}

/** Where one value is wanted and a range is given, Excel takes the cell in line with the formula's own. */
export function inLineWith({ row, column, rows, columns }: Region, from: Place): Place {
  const place = { row: rows === 1 ? row : from.row, column: columns === 1 ? column : from.column };
  if (place.row < row || place.row >= row + rows || place.column < column || place.column >= column + columns)
    throw WRONG_KIND;
  return place;
}

export function regionKey({ sheet, row, column, rows, columns }: Region): string {
  return `${sheet.index},${row},${column},${rows},${columns}`;
}
