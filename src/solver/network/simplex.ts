// The primal network simplex on a circulation with bounds. Costs are whole numbers, so potentials are exact, and the
// tree is kept strongly feasible, so degenerate pivots cannot cycle (Cunningham, "A network simplex method", 1976).
// Arcs are priced in blocks (Grigoriadis, 1986). A pivot costs O(n) at worst; their number is near linear in practice.

import { BasisTree } from "./basis-tree";

export const AT_LOWER = 1;
export const AT_UPPER = -1;
/** In the tree, or fixed: never a candidate. */
export const IDLE = 0;

/** Potentials are measured from the root's again before they can grow past what a double holds exactly. */
const MOST_DRIFT = 2 ** 50;
const PIVOTS_BETWEEN_CLOCKS = 1024;

export type SimplexEnd = "optimal" | "out of time" | { readonly endlessArc: number };

/** Arcs may be added between runs. An arc's reduced cost is `cost + potential[tail] - potential[head]`. */
export class NetworkSimplex {
  readonly tree: BasisTree;
  readonly potential: Float64Array;
  arcCount = 0;
  tail = new Int32Array(0);
  head = new Int32Array(0);
  cost = new Float64Array(0);
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  flow = new Float64Array(0);
  state = new Int8Array(0);
  /** The caller's own number for each arc. */
  tag = new Int32Array(0);
  private cursor = 0;

  constructor(nodeCount: number, expectedArcs: number) {
    this.tree = new BasisTree(nodeCount);
    this.potential = new Float64Array(nodeCount + 1);
    this.reserve(expectedArcs);
  }

  /** Adds an arc outside the tree, at one of its bounds. Returns its index. */
  addArc(tag: number, tail: number, head: number, cost: number, lower: number, upper: number, flow = lower): number {
    if (this.arcCount === this.tail.length) this.reserve(2 * this.arcCount + 16);
    const arc = this.arcCount++;
    this.tag[arc] = tag;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cost[arc] = cost;
    this.lower[arc] = lower;
    this.upper[arc] = upper;
    this.flow[arc] = flow;
    this.state[arc] = lower === upper ? IDLE : flow === lower ? AT_LOWER : AT_UPPER;
    return arc;
  }

  /** Puts an arc between `node` and the root into the first tree. It must have room for more flow to the root. */
  hang(node: number, arc: number): void {
    const direction = this.tail[arc] === node ? 1 : -1;
    this.tree.arc[node] = arc;
    this.tree.direction[node] = direction;
    this.potential[node] = -direction * this.cost[arc];
    this.state[arc] = IDLE;
  }

  reducedCost(arc: number): number {
    return this.cost[arc] + (this.potential[this.tail[arc]] - this.potential[this.head[arc]]);
  }

  /** Pivots until no arc can lower the cost. The root's potential is then 0. */
  optimise(deadline: number): SimplexEnd {
    const block = Math.max(16, Math.ceil(Math.sqrt(this.arcCount)));
    for (let pivots = 1, arc = this.price(block); arc >= 0; pivots++, arc = this.price(block)) {
      if (!this.pivot(arc)) return { endlessArc: arc };
      if (pivots % PIVOTS_BETWEEN_CLOCKS === 0 && Date.now() > deadline) return "out of time";
    }
    this.recentre();
    return "optimal";
  }

  /** Sends as much as fits round the cycle that `entering` closes. False if there is no end to that. */
  pivot(entering: number): boolean {
    const { tree, flow, lower, upper, state } = this;
    const { parent, arc, direction } = tree;
    const sign = state[entering];
    // The flow runs down from the apex to `start`, over the entering arc, and from `finish` up to the apex.
    const start = sign === AT_LOWER ? this.tail[entering] : this.head[entering];
    const finish = sign === AT_LOWER ? this.head[entering] : this.tail[entering];
    const apex = tree.apex(start, finish);
    let step = upper[entering] - lower[entering];
    let top = -1;
    let onWayUp = false;
    // Of the arcs that block, the last from the apex leaves. That keeps the tree strongly feasible.
    for (let node = start; node !== apex; node = parent[node]) {
      const a = arc[node];
      const room = direction[node] > 0 ? flow[a] - lower[a] : upper[a] - flow[a];
      if (room < step) {
        step = room;
        top = node;
      }
    }
    for (let node = finish; node !== apex; node = parent[node]) {
      const a = arc[node];
      const room = direction[node] > 0 ? upper[a] - flow[a] : flow[a] - lower[a];
      if (room <= step) {
        step = room;
        top = node;
        onWayUp = true;
      }
    }
    if (step === Infinity) return false;
    if (step > 0) {
      flow[entering] += sign * step;
      for (let node = start; node !== apex; node = parent[node]) flow[arc[node]] -= direction[node] * step;
      for (let node = finish; node !== apex; node = parent[node]) flow[arc[node]] += direction[node] * step;
    }
    if (top < 0) {
      this.rest(entering, sign === AT_LOWER);
      return true;
    }
    this.rest(arc[top], onWayUp === direction[top] > 0);
    state[entering] = IDLE;
    const inner = onWayUp ? finish : start;
    const pointsUp = inner === this.tail[entering] ? 1 : -1;
    this.shiftSubtree(top, -pointsUp * this.reducedCost(entering));
    tree.exchange(top, inner, onWayUp ? start : finish, apex, entering, pointsUp);
    return true;
  }

  /** The best arc of the first block that has a good one, or -1. */
  private price(block: number): number {
    const { tail, head, cost, state, potential, arcCount } = this;
    let best = -1;
    let least = 0;
    let arc = this.cursor;
    for (let left = arcCount; left > 0 && best < 0;) {
      if (arc === arcCount) arc = 0;
      const end = Math.min(arc + block, arcCount);
      for (left -= end - arc; arc < end; arc++) {
        const gain = state[arc] * (cost[arc] + (potential[tail[arc]] - potential[head[arc]]));
        if (gain < least) {
          least = gain;
          best = arc;
        }
      }
    }
    this.cursor = arc;
    return best;
  }

  private rest(arc: number, atUpper: boolean): void {
    this.state[arc] = atUpper ? AT_UPPER : AT_LOWER;
    this.flow[arc] = atUpper ? this.upper[arc] : this.lower[arc];
  }

  /** Only differences matter, so whichever is smaller moves: the subtree, or the rest of the tree the other way. */
  private shiftSubtree(top: number, change: number): void {
    const { potential } = this;
    const { next, last, size, root } = this.tree;
    const after = next[last[top]];
    if (2 * size[top] <= size[root]) {
      for (let node = top; node !== after; node = next[node]) potential[node] += change;
    } else {
      for (let node = after; node !== top; node = next[node]) potential[node] -= change;
      if (Math.abs(potential[root]) > MOST_DRIFT) this.recentre();
    }
  }

  private recentre(): void {
    const { potential } = this;
    const drift = potential[this.tree.root];
    for (let node = 0; node < potential.length; node++) potential[node] -= drift;
  }

  private reserve(count: number): void {
    const grown = <List extends Int8Array | Int32Array | Float64Array>(old: List, room: List) => (room.set(old), room);
    this.tag = grown(this.tag, new Int32Array(count));
    this.tail = grown(this.tail, new Int32Array(count));
    this.head = grown(this.head, new Int32Array(count));
    this.cost = grown(this.cost, new Float64Array(count));
    this.lower = grown(this.lower, new Float64Array(count));
    this.upper = grown(this.upper, new Float64Array(count));
    this.flow = grown(this.flow, new Float64Array(count));
    this.state = grown(this.state, new Int8Array(count));
  }
}
