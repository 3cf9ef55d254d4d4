// Matrix algebra and linear regression. Products are exact forms. An inverse of amounts is known by its values.
import { type Amount, Sum } from "../../../model/expression/form";
import { difference, opaque, sum } from "../../../model/expression/operations";
import type { Frame } from "../frame";
import { times } from "../operators";
import {
  CellError,
  Choice,
  finite,
  isAmount,
  Refusal,
  type Scalar,
  Table,
  truthOf,
  type Value,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { type FunctionTable, taking } from "./signature";
import { transposed } from "./stacks";

/** These take no text and no blanks. */
function strictly(item: Scalar): Amount {
  if (isAmount(item)) return item;
  if (item instanceof Choice) return item.asAmount(strictly);
  throw item instanceof CellError ? item : WRONG_KIND;
}

function matrixProduct(left: Table, right: Table, frame: Frame): Table {
  if (left.columns !== right.rows) throw WRONG_KIND;
  frame.around.spend(left.count * right.columns);
  // Each row of the left is read once, not once for every column of the right.
  const rows: Amount[][] = [];
  return frame.computed(left.rows, right.columns, (row, column) => {
    const line = (rows[row] ??= Array.from({ length: left.columns }, (_, k) => strictly(left.at(row, k))));
    const entry = new Sum();
    for (let k = 0; k < left.columns; k++) {
      const a = line[k];
      const b = strictly(right.at(k, column));
      if (typeof a === "number") entry.add(b, a);
      else if (typeof b === "number") entry.add(a, b);
      else entry.add(times(a, b));
    }
    return entry.total();
  });
}

/** Gauss-Jordan elimination with partial pivoting, on a matrix given by rows. The inverse of a singular one is NaN. */
function eliminated(entries: readonly number[], n: number): { inverse: number[]; determinant: number } {
  const rows = Array.from({ length: n }, (_, i) => {
    const row = new Float64Array(2 * n);
    row.set(entries.slice(i * n, (i + 1) * n));
    return row.fill(1, n + i, n + i + 1);
  });
  let determinant = 1;
  for (let k = 0; k < n; k++) {
    const best = rows.reduce((pick, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[pick][k]) ? i : pick), k);
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k][k];
    if (pivot === 0) return { inverse: entries.map(() => NaN), determinant: 0 };
    determinant *= best === k ? pivot : -pivot;
    const unit = (rows[k] = rows[k].map((entry) => entry / pivot));
    for (const row of rows) {
      const factor = row[k];
      if (row !== unit && factor !== 0) for (let j = k; j < 2 * n; j++) row[j] -= factor * unit[j];
    }
  }
  return { inverse: rows.flatMap((row) => [...row.subarray(n)]), determinant };
}

function entriesOf(table: Table, frame: Frame): Amount[] {
  if (table.rows !== table.columns) throw WRONG_KIND;
  frame.around.spend(table.count * table.rows);
  return Array.from({ length: table.count }, (_, i) => strictly(table.item(i)));
}

function inverseOf(table: Table, frame: Frame): Table {
  const [entries, n] = [entriesOf(table, frame), table.rows];
  if (entries.every((entry) => typeof entry === "number")) {
    const { inverse } = eliminated(entries, n);
    return frame.computed(n, n, (row, column) => finite(inverse[row * n + column]));
  }
  frame.around.spend(8 * entries.length ** 2);
  // Every cell of the inverse asks about the same matrix in turn.
  let last = { numbers: [] as number[], inverse: [] as number[] };
  const inverse = (numbers: number[]) => {
    if (numbers.some((number, i) => number !== last.numbers[i]))
      last = { numbers: [...numbers], ...eliminated(numbers, n) };
    return last.inverse;
  };
  return frame.computed(n, n, (row, column) => opaque((numbers) => inverse(numbers)[row * n + column], entries));
}

/** Least squares by the normal equations, about the means if there is a constant. Observations run down. */
function regression(known: Value | undefined, given: Value | undefined, hasConstant: boolean, frame: Frame) {
  const isAcross = frame.table(known).rows === 1;
  const down = (value: Value | undefined) => (isAcross ? transposed(frame.table(value)) : frame.table(value));
  const ys = down(known);
  const xs = given === undefined || given === null ? new Table(ys.rows, 1, (row) => row + 1) : down(given);
  if (ys.columns > 1 || xs.rows !== ys.rows)
    throw new Refusal("unsupported", "its regression is not of one line of values");
  const weights = new Table(1, ys.rows, () => Number(hasConstant) / ys.rows);
  const [xMeans, yMean] = [xs, ys].map((table) => matrixProduct(weights, table, frame));
  const centred = (table: Table) =>
    frame.computed(table.rows, table.columns, (r, c) =>
      difference(strictly(table.at(r, c)), strictly(xMeans.at(0, c))),
    );
  const design = centred(xs);
  const normal = inverseOf(matrixProduct(transposed(design), design, frame), frame);
  const slopes = matrixProduct(normal, matrixProduct(transposed(design), ys, frame), frame);
  const predicted = (at: Table) => {
    const changes = matrixProduct(centred(at), slopes, frame);
    return frame.computed(at.rows, 1, (row) => sum([changes.at(row, 0), yMean.at(0, 0)].map(strictly)));
  };
  return { isAcross, down, xs, slopes, predicted };
}

export const MATRIX_FUNCTIONS: FunctionTable = {
  MMULT: taking("array array", ([left, right], frame) => matrixProduct(frame.table(left), frame.table(right), frame)),
  MINVERSE: taking("array", ([array], frame) => inverseOf(frame.table(array), frame)),
  MDETERM: taking("array", ([array], frame) => {
    const table = frame.table(array);
    return finite(opaque((numbers) => eliminated(numbers, table.rows).determinant, entriesOf(table, frame)));
  }),
  MUNIT: taking("one", ([size], frame) => {
    if (wholeOf(size) < 1) throw WRONG_KIND;
    return frame.computed(wholeOf(size), wholeOf(size), (row, column) => Number(row === column));
  }),
  LINEST: taking("array array? one? one?", ([known, given, constant, wantsStatistics], frame) => {
    if (truthOf(wantsStatistics))
      throw new Refusal("unsupported", "it asks LINEST for statistics, which is not supported");
    const { slopes, predicted } = regression(known, given, truthOf(constant ?? true), frame);
    const intercept = predicted(new Table(1, slopes.rows, () => 0)).at(0, 0);
    return new Table(1, slopes.rows + 1, (_, k) => (k < slopes.rows ? slopes.at(slopes.rows - 1 - k, 0) : intercept));
  }),
  TREND: taking("array array? array? one?", ([known, given, wanted, constant], frame) => {
    const { isAcross, down, xs, predicted } = regression(known, given, truthOf(constant ?? true), frame);
    const at = wanted === undefined || wanted === null ? xs : down(wanted);
    if (at.columns !== xs.columns) throw new Refusal("unsupported", "its TREND has new values of another shape");
    return isAcross ? transposed(predicted(at)) : predicted(at);
  }),
};
