// The assignment problem by shortest augmenting paths: O(n²m log m) at worst for n rows and m columns. Jonker and
// Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems" (1987). Dijkstra's
// search sees only a candidate list of each row's best columns. Column duals (prices) only rise, so the threshold with
// which a list was made stays a lower bound on the other columns. The whole row is scanned only if the search reaches
// it.

import type { CostMatrix, Matching } from "../../model/network";
import { NodeHeap } from "./heap";

/** A list takes the columns that beat this rank among a sample of the row: about `RANK * STRIDE` of them. */
const RANK = 5;
const STRIDE = 7;
const MOST_LISTED = 96;

/** Gives every row a column. There are at least as many columns. Nothing if that cannot be done, or not in time. */
export function minCostMatching(costs: CostMatrix, deadline: number): Matching | undefined {
  const search = new AugmentingPaths(costs);
  for (let row = 0; row < costs.rows; row++) {
    if (!search.augment(row) || (row % 16 === 15 && Date.now() > deadline)) return undefined;
  }
  return { columnOf: search.columnOf, prices: search.prices };
}

/** The first column from `first` on whose `cost + price` is at most `limit`, in the row that starts at `offset`. */
export function nextWithin(
  values: Float64Array,
  offset: number,
  prices: Float64Array,
  first: number,
  limit: number,
): number {
  let column = first - 1;
  while (++column < prices.length) if (values[offset + column] + prices[column] <= limit) break;
  return column;
}

/** For each row, the columns with the least `cost + price`, in no order. */
class CandidateLists {
  /** `MOST_LISTED` places for each row, of which the first `counts[row]` are in use. */
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly counts: Int32Array;
  /** No other column's `cost + price` is lower. */
  readonly bounds: Float64Array;
  private readonly least = new Float64Array(RANK);

  constructor(
    private readonly values: Float64Array,
    rows: number,
    private readonly width: number,
    private readonly prices: Float64Array,
  ) {
    const places = rows * MOST_LISTED;
    this.columns = new Int32Array(places);
    this.costs = new Float64Array(places);
    this.counts = new Int32Array(rows);
    this.bounds = new Float64Array(rows);
  }

  renew(row: number): void {
    const { columns, costs, prices, values, width } = this;
    const offset = row * width;
    const first = row * MOST_LISTED;
    const threshold = this.thresholdOf(row);
    let bound = threshold;
    let count = 0;
    for (let column = 0; (column = nextWithin(values, offset, prices, column, threshold)) < width; column++) {
      const key = values[offset + column] + prices[column];
      if (key >= threshold) continue;
      if (count === MOST_LISTED) {
        bound = Math.min(bound, key);
      } else {
        columns[first + count] = column;
        costs[first + count++] = values[offset + column];
      }
    }
    this.counts[row] = count;
    this.bounds[row] = bound;
  }

  /** Sampling finds a good threshold at a fraction of the cost of sorting. */
  private thresholdOf(row: number): number {
    const { least, prices, values, width } = this;
    for (let k = 0; k < RANK; k++) least[k] = Infinity;
    for (let column = row % STRIDE; column < width; column += STRIDE) {
      const key = values[row * width + column] + prices[column];
      if (key >= least[RANK - 1]) continue;
      let at = RANK - 1;
      for (; at > 0 && least[at - 1] > key; at--) least[at] = least[at - 1];
      least[at] = key;
    }
    return least[RANK - 1];
  }
}

class AugmentingPaths {
  readonly columnOf: Int32Array;
  readonly prices: Float64Array;
  private readonly candidates: CandidateLists;
  private readonly rowOf: Int32Array;
  /** The search in which each row's list was made. */
  private readonly renewedIn: Int32Array;
  /** Taken columns by distance; and, numbered after them, rows by the distance at which their lists run out. */
  private readonly heap: NodeHeap;
  /** To each column, and minus infinity once that is final. */
  private readonly distances: Float64Array;
  private readonly cameFrom: Int32Array;
  /** Through a row, a column's distance is this plus its `cost + price`. */
  private readonly bases: Float64Array;
  /** The columns whose distance is final, and those distances. */
  private readonly scanned: Int32Array;
  private readonly scannedAt: Float64Array;
  private scannedCount = 0;
  /** The nearest column that is not taken, and its distance. */
  private sink = -1;
  private length = Infinity;

  constructor(private readonly costs: CostMatrix) {
    const { rows, columns } = costs;
    this.columnOf = new Int32Array(rows).fill(-1);
    this.prices = new Float64Array(columns);
    this.candidates = new CandidateLists(costs.values, rows, columns, this.prices);
    this.rowOf = new Int32Array(columns).fill(-1);
    this.renewedIn = new Int32Array(rows).fill(-1);
    this.heap = new NodeHeap(columns + rows);
    this.distances = new Float64Array(columns);
    this.cameFrom = new Int32Array(columns);
    this.bases = new Float64Array(rows);
    this.scanned = new Int32Array(rows);
    this.scannedAt = new Float64Array(rows);
  }

  /** Gives `start` a column, moving other rows as cheaply as can be. */
  augment(start: number): boolean {
    const { heap } = this;
    const { columns } = this.costs;
    this.distances.fill(Infinity);
    heap.clear();
    this.length = Infinity;
    this.scannedCount = 0;
    // The row has no list yet, which is as if its list had run out.
    heap.offer(columns + start, -Infinity);
    while (heap.size > 0 && heap.leastKey < this.length) {
      const distance = heap.leastKey;
      const next = heap.pop();
      if (next >= columns) this.widen(next - columns, start);
      else this.settle(next, distance);
    }
    if (this.length === Infinity) return false;
    this.exchange();
    return true;
  }

  private settle(column: number, distance: number): void {
    const { values, columns } = this.costs;
    const row = this.rowOf[column];
    this.scanned[this.scannedCount] = column;
    this.scannedAt[this.scannedCount++] = distance;
    this.distances[column] = -Infinity;
    this.bases[row] = distance - (values[row * columns + column] + this.prices[column]);
    this.scanCandidates(row);
  }

  /** Raises the prices of the columns that were passed, and moves each row along the path. */
  private exchange(): void {
    const { columnOf, rowOf, prices, scanned, scannedAt } = this;
    for (let k = 0; k < this.scannedCount; k++) prices[scanned[k]] += this.length - scannedAt[k];
    for (let column = this.sink; column >= 0;) {
      const row = (rowOf[column] = this.cameFrom[column]);
      const former = columnOf[row];
      columnOf[row] = column;
      column = former;
    }
  }

  /** Looks beyond a row's list: first at a fresh list, and if that too runs out, at every column. */
  private widen(row: number, search: number): void {
    if (this.renewedIn[row] !== search) {
      this.renewedIn[row] = search;
      this.candidates.renew(row);
      return this.scanCandidates(row);
    }
    const { prices, distances } = this;
    const { values, columns } = this.costs;
    const base = this.bases[row];
    for (let column = 0; column < columns; column++) {
      const distance = base + values[row * columns + column] + prices[column];
      if (distance < distances[column] && distance < this.length) this.relax(column, distance, row);
    }
  }

  private scanCandidates(row: number): void {
    const { prices, distances } = this;
    const { columns, costs, counts, bounds } = this.candidates;
    const base = this.bases[row];
    for (let k = row * MOST_LISTED, end = k + counts[row]; k < end; k++) {
      const column = columns[k];
      const distance = base + costs[k] + prices[column];
      if (distance < distances[column] && distance < this.length) this.relax(column, distance, row);
    }
    if (base + bounds[row] < this.length) this.heap.offer(this.costs.columns + row, base + bounds[row]);
  }

  private relax(column: number, distance: number, row: number): void {
    this.distances[column] = distance;
    this.cameFrom[column] = row;
    if (this.rowOf[column] >= 0) return this.heap.offer(column, distance);
    this.sink = column;
    this.length = distance;
  }
}
