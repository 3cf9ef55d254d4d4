import { type Cell, numberGrid } from "../../grid";
import type { Label } from "../../read/axis";
import type { Cells, Row } from "../rows";

/** Numbers row by row. `endless` is shown in place of an endless one. */
export function bareMatrix(values: Float64Array, columns: number, endless?: string): Cells {
  const rows = values.length / columns;
  if (endless === undefined || values.every(Number.isFinite)) return numberGrid(values, rows, columns);
  const codes = new Int32Array(values.length);
  const numbers = values.map((value, cell) => (Number.isFinite(value) ? value : ((codes[cell] = 1), NaN)));
  return { rows, columns, numbers, codes, words: [null, endless] };
}

/** The same under a header and beside row labels, with a blank corner. */
export function labelledMatrix(
  values: Float64Array,
  rowLabels: readonly Label[],
  columnLabels: readonly Label[],
  endless?: string,
): Row[] {
  const width = columnLabels.length;
  const rows = rowLabels.map((label, r) => {
    const row = new Array<Cell>(width + 1);
    row[0] = label;
    for (let c = 0; c < width; c++) {
      const value = values[r * width + c];
      row[c + 1] = value === Infinity && endless !== undefined ? endless : value;
    }
    return row;
  });
  return [[null, ...columnLabels], ...rows];
}
