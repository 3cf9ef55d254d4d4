// Reads a network from a square matrix: a row for where each arc starts, a column for where it ends.

import { badInput } from "../../../model/errors";
import { counted, quoted } from "../../../model/wording";
import { indices } from "../axis";
import { suggestion } from "../names";
import type { Range } from "../range";
import { CLOSED, ROUTE_CAPACITY, ROUTE_COST } from "../roles";
import { readTable, type Table } from "../table";
import type { NetworkData } from "./network-data";
import { NodeNames } from "./node-names";

export function readArcMatrix(range: Range, holds: "cost" | "capacity", undirected: boolean): NetworkData {
  // A 0 on the diagonal means the same as a blank, so it is no cause for doubt.
  const { doubt } = range.reading;
  const table = readTable(range, holds === "cost" ? ROUTE_COST : ROUTE_CAPACITY, { square: true });
  range.reading.doubt = doubt;
  const { nodes, nodeOfRow } = matrixNodes(table);
  const { values } = table;
  const size = nodeOfRow.length;
  const rowOfNode = new Int32Array(size);
  nodeOfRow.forEach((node, row) => (rowOfNode[node] = row));

  const absent = holds === "cost" ? CLOSED : 0;
  const [from, to, slots] = [0, 1, 2].map(() => new Int32Array(values.length));
  const amounts = new Float64Array(values.length);
  let [count, firstZero, firstUnequal] = [0, -1, -1];
  for (let row = 0, cell = 0; row < size; row++) {
    const tail = nodeOfRow[row];
    for (let head = 0; head < size; head++, cell++) {
      const value = values[cell];
      if (value === absent || (value === 0 && head === tail)) continue;
      if (value === 0 && firstZero < 0) firstZero = cell;
      if (undirected && head < tail) {
        const mirror = values[rowOfNode[head] * size + tail];
        if (mirror === value) continue;
        if (mirror !== absent && firstUnequal < 0) firstUnequal = cell;
      }
      from[count] = tail;
      to[count] = head;
      slots[count] = cell;
      amounts[count++] = value;
    }
  }
  noteOddities(table, firstZero, firstUnequal);
  return {
    nodes,
    nodeCount: size,
    undirected,
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    costs: holds === "cost" ? amounts.subarray(0, count) : new Float64Array(count),
    capacities: holds === "capacity" ? amounts.subarray(0, count) : undefined,
    shape: { rows: size, columns: size },
    slots: slots.subarray(0, count),
  };
}

/** The nodes in the order of the columns. Rows with labels may come in any order. */
function matrixNodes({ range, rows, columns }: Table): { nodes: NodeNames; nodeOfRow: number[] } {
  const size = columns.positions.length;
  const refuse = (message: string) => badInput(message, range.grid.origin);
  if (rows.positions.length !== size) {
    const found = `${range.name} has ${counted(rows.positions.length, "row")} and ${counted(size, "column")}`;
    throw refuse(`${found}. A matrix must be square; a list needs the headers From and To, or the option list.`);
  }
  for (const { labels = [], noun } of [rows, columns]) {
    const seen = new NodeNames();
    const repeated = labels.find((label, index) => seen.add(label) !== index);
    if (repeated !== undefined)
      throw refuse(`${range.name} has two ${noun}s for ${quoted(String(repeated))}. Rename one.`);
  }
  const nodes = new NodeNames(columns.labels ?? rows.labels ?? indices(1, size + 1));
  const nodeOfRow = rows.labels?.map((label) => {
    const node = nodes.find(label);
    if (node !== undefined) return node;
    const cure = suggestion(String(label), nodes.names.map(String));
    throw refuse(`${range.name} has a row for ${quoted(String(label))} but no column. ${cure}`);
  });
  return { nodes, nodeOfRow: nodeOfRow ?? indices(0, size) };
}

function noteOddities({ range, rows, columns, labeller }: Table, zero: number, unequal: number): void {
  const size = columns.positions.length;
  const at = (cell: number) =>
    [rows.positions[Math.floor(cell / size)], columns.positions[cell % size], labeller] as const;
  if (zero >= 0 && range.zerosMayBeBlank) range.doubtZero(...at(zero));
  else if (zero >= 0) {
    range.reading.note(
      `A 0 off the diagonal, as at ${range.place(...at(zero))}, is a route of length 0. Type x for no route.`,
    );
  }
  if (unequal >= 0) {
    range.reading.note(
      `${range.place(...at(unequal))} differs from its mirror image, so the two were read as separate links.`,
    );
  }
}
