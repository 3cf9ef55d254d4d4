import { type Cell, type Grid, Packer } from "../grid";

/** A row of a result. Rows may differ in length: they are padded, and `Infinity` becomes 1E+30, on the way out. */
export type Row = readonly Cell[];

/** A label and a long run of numbers, which then need never be cells one by one. */
export interface NumberRow {
  readonly label: Cell;
  readonly numbers: Float64Array;
}

export type Rows = readonly (Row | NumberRow)[];

/** A result. A large matrix of numbers is cheaper as a `numberGrid`. */
export type Cells = Rows | Grid;

export function widthOf(rows: Rows): number {
  return rows.reduce((width, row) => Math.max(width, "label" in row ? row.numbers.length + 1 : row.length), 0);
}

export function packRows(rows: Rows): Grid {
  const width = widthOf(rows);
  const packer = new Packer(rows.length, width);
  rows.forEach((row, r) => {
    if (!("label" in row)) return packer.put(r, row, 0, width);
    packer.put(r, [row.label], 0, 1);
    packer.numbers.set(row.numbers, r * width + 1);
    packer.put(r, [], row.numbers.length + 1, width);
  });
  return packer.grid(rows.length);
}

export function asRow(values: ArrayLike<Cell>): Row[] {
  return [Array.from(values)];
}

export function asColumn(values: ArrayLike<Cell>): Row[] {
  return Array.from(values, (value) => [value]);
}
