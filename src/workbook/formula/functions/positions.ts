// Functions that give cells, or say where cells are. They read none, so what they pass over cannot spoil a model.
import { type Place, SHEET_COLUMNS, SHEET_ROWS, type Size } from "../../../formats/snapshot";
import { type Amount, Form, settled } from "../../../model/expression/form";
import { affine, choose, floor, sum } from "../../../model/expression/operations";
import { pickedFrom } from "../choices";
import type { Frame } from "../frame";
import { rangeReference, tableReference } from "../references";
import type { Node } from "../syntax";
import {
  BAD_REFERENCE,
  CellError,
  Reference,
  Refusal,
  type Region,
  Table,
  textOf,
  truthOf,
  type Value,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { type Arguments, type FunctionTable, type SheetFunction, taking } from "./signature";

export function sizeOf(value: Value | undefined): Size {
  if (value instanceof CellError) throw value;
  return value instanceof Reference ? value.only : value instanceof Table ? value : { rows: 1, columns: 1 };
}

/** One cell of a range or array, counting from 1. A row or column of 0 stands for all of them. */
export function partOf(value: Value | undefined, row: number, column: number): Value {
  const size = sizeOf(value);
  if (row < 0 || column < 0) throw WRONG_KIND;
  if (row > size.rows || column > size.columns) throw BAD_REFERENCE;
  const [down, across] = [Math.max(0, row - 1), Math.max(0, column - 1)];
  const [rows, columns] = [row === 0 ? size.rows : 1, column === 0 ? size.columns : 1];
  if (value instanceof Table) return new Table(rows, columns, (r, c) => value.at(down + r, across + c));
  if (!(value instanceof Reference)) return value ?? null;
  const { only } = value;
  return new Reference([{ sheet: only.sheet, row: only.row + down, column: only.column + across, rows, columns }]);
}

/** An index, whose fraction Excel drops. */
export function indexOf(value: Value | undefined): Amount {
  const amount = value instanceof Form ? settled(value) : value;
  return amount instanceof Form ? floor(amount) : wholeOf(amount);
}

/** The same where the row or the column may depend on the variables. One that does cannot be 0. */
export function partAt(value: Value | undefined, row: Amount, column: Amount, frame: Frame): Value {
  if (typeof row === "number" && typeof column === "number") return partOf(value, row, column);
  if (typeof row !== "number" && typeof column !== "number") {
    const table = frame.table(value);
    // Picking the column by its own number makes one beyond the last an error, where it would wrap to the next row.
    const across = choose(affine(column, 1, -1), [...Array<number>(table.columns).keys()]);
    const cells = Array.from({ length: table.count }, (_, i) => table.item(i));
    return pickedFrom(sum([affine(row, table.columns, -table.columns), across]), cells, frame);
  }
  const { rows, columns } = frame.table(value);
  const options = Array.from({ length: typeof row === "number" ? columns : rows }, (_, k) =>
    typeof row === "number" ? partOf(value, row, k + 1) : partOf(value, k + 1, column as number),
  );
  return pickedFrom(affine(typeof row === "number" ? column : row, 1, -1), options, frame);
}

function regionOf(value: Value | undefined): Region {
  if (value instanceof Reference) return value.only;
  throw value instanceof CellError ? value : WRONG_KIND;
}

function offset([from, down, across, height, width]: Arguments): Reference {
  const start = regionOf(from);
  // A negative height or width reaches up or to the left.
  const span = (first: number, length: number, limit: number) => {
    const least = length < 0 ? first + length + 1 : first;
    if (length === 0 || least < 0 || least + Math.abs(length) > limit) throw BAD_REFERENCE;
    return [least, Math.abs(length)];
  };
  const [row, rows] = span(start.row + wholeOf(down), wholeOf(height ?? start.rows), SHEET_ROWS);
  const [column, columns] = span(start.column + wholeOf(across), wholeOf(width ?? start.columns), SHEET_COLUMNS);
  return new Reference([{ sheet: start.sheet, row, column, rows, columns }]);
}

function indirect([text, isA1]: Arguments, frame: Frame): Reference {
  const { book } = frame.around;
  let node: Node | undefined = isA1 === undefined || truthOf(isA1) ? book.syntax.parse(textOf(text)) : undefined;
  const name = node?.kind === "name" && !node.sheet ? book.name(node.name, frame.sheet) : undefined;
  if (name) node = book.syntax.parse(name.formula);
  if (node?.kind === "range")
    return rangeReference(node, book, frame.sheet, name ? frame.place : { row: 0, column: 0 });
  if (node?.kind === "table") return tableReference(node, book, frame.sheet, frame.place);
  throw new Refusal("unsupported", "its INDIRECT is not of a plain A1 reference or name");
}

function numbering(index: keyof Place, size: keyof Size): SheetFunction {
  return taking("range?", ([range], frame) => {
    const place = range === undefined ? frame.place : regionOf(range);
    const [rows, columns] = size === "rows" ? [place.rows ?? 1, 1] : [1, place.columns ?? 1];
    return rows * columns === 1 ? place[index] + 1 : new Table(rows, columns, (r, c) => place[index] + r + c + 1);
  });
}

export const REFERENCE_FUNCTIONS: FunctionTable = {
  INDEX: taking("array one one? one?", ([range, row, column, area], frame) => {
    const source = range instanceof Reference ? range.regions.slice(wholeOf(area ?? 1) - 1).slice(0, 1) : undefined;
    const value = source ? (source.length > 0 ? new Reference(source) : BAD_REFERENCE) : range;
    const alongRow = column === undefined && sizeOf(value).rows === 1;
    return partAt(value, alongRow ? 1 : indexOf(row), indexOf(alongRow ? row : column), frame);
  }),
  OFFSET: taking("range one one one? one?", offset),
  INDIRECT: taking("one one?", indirect),
  ROW: numbering("row", "rows"),
  COLUMN: numbering("column", "columns"),
  ROWS: taking("array", ([range]) => sizeOf(range).rows),
  COLUMNS: taking("array", ([range]) => sizeOf(range).columns),
  // `A1#`, the cells that a formula spills into.
  ANCHORARRAY: taking("range", ([corner]) => {
    const region = regionOf(corner);
    const cell = region.sheet.find(region.row, region.column)?.cell;
    return cell?.formula ? new Reference([{ ...region, ...cell.array }]) : BAD_REFERENCE;
  }),
};
