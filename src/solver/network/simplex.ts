// The primal network simplex on a circulation with bounds. Costs are whole numbers, so potentials are exact, and the
// tree is kept strongly feasible, so degenerate pivots cannot cycle (Cunningham, "A network simplex method", 1976).
// Arcs are priced in blocks, and the best few are kept for the next pivot (Király and Kovács, "Efficient
// implementations of minimum-cost flow algorithms", 2012). A pivot costs O(n) at worst; their number is near linear in
// practice.

import type { FlowProblem } from "../../model/network";
import { copiedInto } from "./adjacency";
import { BasisTree } from "./basis-tree";

const AT_LOWER = 1;
const AT_UPPER = -1;
/** In the tree, or fixed: never a candidate. */
export const IDLE = 0;

/** Potentials are measured from the root's again before they can grow past what a double holds exactly. */
const MOST_DRIFT = 2 ** 50;
const LEADERS = 12;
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
  /** The most promising arcs seen lately, best first, with their reduced costs. The last place is spare. */
  private readonly leaders = new Int32Array(LEADERS + 1);
  private readonly gains = new Float64Array(LEADERS + 1);
  private leaderCount = 0;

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

  /** Adds a problem's arcs all at once, before any others. Each is at its minimum, and tagged with its index. */
  load({ from, to, costs, minimums, capacities }: FlowProblem): void {
    const { tag, lower, upper, state } = this;
    this.arcCount = from.length;
    this.tail.set(from);
    this.head.set(to);
    this.cost.set(costs);
    if (minimums) for (const bounds of [lower, this.flow]) bounds.set(minimums);
    if (capacities) upper.set(capacities);
    else upper.fill(Infinity);
    for (let arc = 0; arc < from.length; arc++) {
      tag[arc] = arc;
      state[arc] = lower[arc] === upper[arc] ? IDLE : AT_LOWER;
    }
  }

  /** Sets the first tree by each node's arc to its parent. Each must have room for more flow towards the root. */
  plant(stems: Int32Array): void {
    const { tree, tail, head } = this;
    const placed = new Uint8Array(stems.length + 1).fill(1, tree.root);
    const order: number[] = [];
    const waiting: number[] = [];
    for (let start = 0; start < stems.length; start++) {
      for (let node = start; !placed[node]; node = tree.parent[node]) {
        const arc = (tree.arc[node] = stems[node]);
        tree.direction[node] = tail[arc] === node ? 1 : -1;
        tree.parent[node] = tail[arc] + head[arc] - node;
        this.state[arc] = IDLE;
        placed[node] = 1;
        waiting.push(node);
      }
      for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) order.push(node);
    }
    tree.thread(order);
    this.reprice();
  }

  /** Works out every potential from the tree, as is needed after costs change. */
  reprice(): void {
    const { potential, cost } = this;
    const { root, next, parent, arc, direction } = this.tree;
    for (let node = next[root]; node !== root; node = next[node]) {
      potential[node] = potential[parent[node]] - direction[node] * cost[arc[node]];
    }
  }

  reducedCost(arc: number): number {
    return this.cost[arc] + (this.potential[this.tail[arc]] - this.potential[this.head[arc]]);
  }

  /** Pivots until no arc can lower the cost. The root's potential is then 0. */
  optimise(deadline: number): SimplexEnd {
    // Measured: the fewer arcs there are to a node, the less a long search for the best of them pays.
    const share = Math.min(0.4, this.arcCount / this.potential.length / 25);
    const block = Math.max(16, Math.ceil(share * Math.sqrt(this.arcCount)));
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
    // Such a tree has room all the way up, so the first full arc settles it. Most pivots end there.
    for (let node = start; node !== apex && step > 0; node = parent[node]) {
      const a = arc[node];
      const room = direction[node] > 0 ? flow[a] - lower[a] : upper[a] - flow[a];
      if (room < step) {
        step = room;
        top = node;
      }
    }
    for (let node = finish; node !== apex && step > 0; node = parent[node]) {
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

  /** The best of the last round's runners-up and of the next block; further blocks only if none is good. Or -1. */
  private price(block: number): number {
    const { tail, head, cost, state, potential, arcCount, leaders } = this;
    const stale = this.leaderCount;
    this.leaderCount = 0;
    for (let k = 0; k < stale; k++) {
      const gain = state[leaders[k]] * this.reducedCost(leaders[k]);
      if (gain < 0) this.rank(leaders[k], gain);
    }
    let bar = 0;
    let arc = this.cursor;
    for (let left = arcCount; left > 0 && (left === arcCount || this.leaderCount === 0);) {
      if (arc === arcCount) arc = 0;
      const end = Math.min(arc + block, arcCount);
      for (left -= end - arc; arc < end; arc++) {
        const gain = state[arc] * (cost[arc] + (potential[tail[arc]] - potential[head[arc]]));
        if (gain < bar) bar = this.rank(arc, gain);
      }
    }
    this.cursor = arc;
    return this.leaderCount > 0 ? leaders[0] : -1;
  }

  /** Puts an arc in its place among the leaders. Returns the gain that the next must beat. */
  private rank(arc: number, gain: number): number {
    const { leaders, gains } = this;
    const last = leaders.length - 1;
    let at = this.leaderCount;
    for (; at > 0 && gains[at - 1] > gain; at--) {
      leaders[at] = leaders[at - 1];
      gains[at] = gains[at - 1];
    }
    leaders[at] = arc;
    gains[at] = gain;
    if (this.leaderCount < last) this.leaderCount++;
    return this.leaderCount === last ? gains[last - 1] : 0;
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
    this.tag = copiedInto(new Int32Array(count), this.tag);
    this.tail = copiedInto(new Int32Array(count), this.tail);
    this.head = copiedInto(new Int32Array(count), this.head);
    this.cost = copiedInto(new Float64Array(count), this.cost);
    this.lower = copiedInto(new Float64Array(count), this.lower);
    this.upper = copiedInto(new Float64Array(count), this.upper);
    this.flow = copiedInto(new Float64Array(count), this.flow);
    this.state = copiedInto(new Int8Array(count), this.state);
  }
}
