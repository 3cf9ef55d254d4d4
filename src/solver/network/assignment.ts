// The assignment problem by shortest augmenting paths: O(n²m) at worst for n rows and m columns.
// Jonker and Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems" (1987).

import type { CostMatrix, Matching } from "../../model/network";

/** Gives every row a column. There are at least as many columns. Nothing if that cannot be done, or not in time. */
export function leastMatching(costs: CostMatrix, deadline: number): Matching | undefined {
  const search = new AugmentingPaths(costs);
  for (let row = 0; row < costs.rows; row++) {
    if (search.columnOf[row] >= 0) continue;
    if (!search.augment(row) || (row % 16 === 15 && Date.now() > deadline)) return undefined;
  }
  return { columnOf: search.columnOf, prices: search.prices };
}

class AugmentingPaths {
  readonly columnOf: Int32Array;
  readonly prices: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly cameFrom: Int32Array;
  /** The columns not yet reached come first. */
  private readonly pending: Int32Array;

  constructor(private readonly costs: CostMatrix) {
    this.columnOf = new Int32Array(costs.rows).fill(-1);
    this.rowOf = new Int32Array(costs.columns).fill(-1);
    this.prices = new Float64Array(costs.columns);
    this.distances = new Float64Array(costs.columns);
    this.cameFrom = new Int32Array(costs.columns);
    this.pending = new Int32Array(costs.columns).map((_, column) => column);
  }

  augment(start: number): boolean {
    const { columnOf, rowOf, prices, distances, cameFrom, pending } = this;
    const { values, columns } = this.costs;
    distances.fill(Infinity);
    for (let k = 0; k < columns; k++) pending[k] = k;
    let left = columns;
    let column = -1;
    for (let row = start, base = 0; row >= 0;) {
      const offset = row * columns;
      let least = Infinity;
      let best = -1;
      for (let k = 0; k < left; k++) {
        const j = pending[k];
        const through = base + values[offset + j] + prices[j];
        let distance = distances[j];
        if (through < distance) {
          distances[j] = distance = through;
          cameFrom[j] = row;
        }
        if (distance <= least && (distance < least || rowOf[j] < 0)) {
          least = distance;
          best = k;
        }
      }
      if (least === Infinity) return false;
      column = pending[best];
      pending[best] = pending[--left];
      pending[left] = column;
      row = rowOf[column];
      if (row >= 0) base = least - (values[row * columns + column] + prices[column]);
    }
    const length = distances[column];
    for (let k = left; k < columns; k++) prices[pending[k]] += length - distances[pending[k]];
    while (column >= 0) {
      const row = (rowOf[column] = cameFrom[column]);
      [columnOf[row], column] = [column, columnOf[row]];
    }
    return true;
  }
}
