import { signedFlows } from "../../../problems/both-ways";
import { type Cell, numberGrid } from "../../grid";
import type { Label } from "../../read/axis";
import { inInputShape, type NetworkData } from "../../read/network/network-data";
import { asColumn, asRow, type Cells, type Row, type Rows } from "../rows";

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
): Rows {
  const width = columnLabels.length;
  const rows = rowLabels.map((label, r) => {
    const numbers = values.subarray(r * width, (r + 1) * width);
    if (endless === undefined || !numbers.includes(Infinity)) return { label, numbers };
    return [label, ...Array.from(numbers, (value) => (value === Infinity ? endless : value))];
  });
  return [[null, ...columnLabels], ...rows];
}

/** A column or a row, as the input was. */
export function alongInput(along: "rows" | "columns", values: ArrayLike<Cell>): Row[] {
  return along === "rows" ? asColumn(values) : asRow(values);
}

/** One value for each arc, lined up with the list or the matrix that the network came from. */
export function perArc(network: NetworkData, values: ArrayLike<number>, absent = 0): Cells {
  return bareMatrix(inInputShape(network, values, absent), network.shape.columns, absent === 0 ? undefined : "x");
}

export const FLOWS_HELP =
  "The flow on each arc, lined up with arcs. On an undirected edge it is negative from To to From.";

/** `flows` has each edge of an undirected network twice. */
export function flowsPerArc(network: NetworkData, flows: Float64Array): Cells {
  return perArc(network, network.undirected ? signedFlows(flows) : flows);
}
