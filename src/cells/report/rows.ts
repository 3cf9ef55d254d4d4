import type { Cell, Grid } from "../grid";

/** A row of a result. Rows may differ in length: they are padded, and `Infinity` becomes 1E+30, on the way out. */
export type Row = readonly Cell[];

/** A result. A large matrix of numbers is cheaper as a `numberGrid`. */
export type Cells = readonly Row[] | Grid;

export function asRow(values: ArrayLike<Cell>): Row[] {
  return [Array.from(values)];
}

export function asColumn(values: ArrayLike<Cell>): Row[] {
  return Array.from(values, (value) => [value]);
}
