// Checks paths, cuts and trees against the original data by their certificates. It shares no code with the engines.

import type { CapacitatedGraph, CostedGraph, CutFlow, PathTree } from "../../model/network";
import { atLeast, atMost, Ledger, Tally } from "./network-tolerance";

/** The share of its terms by which one step along a path may be out. */
const STEP_ROUNDING = 2e-14;

/**
 * Each distance is the length of a real path, and no arc offers a shorter one. O(m).
 * Only nodes marked in `wanted` are held to that; it must be impossible to reach one of them from any other.
 */
export function checkPathTree(
  graph: CostedGraph,
  origin: number,
  tree: PathTree,
  wanted?: Uint8Array,
): string | undefined {
  const { nodeCount, from, to, costs } = graph;
  const { distances, via } = tree;
  if (distances[origin] !== 0 || via[origin] !== -1) return "the start is not at distance 0";
  for (let arc = 0; arc < from.length; arc++) {
    if (wanted && !wanted[to[arc]]) continue;
    if (wanted && !wanted[from[arc]]) return "a node that leads on was left out";
    const before = distances[from[arc]];
    if (distances[to[arc]] <= before + costs[arc]) continue;
    const gain = distances[to[arc]] - (before + costs[arc]);
    if (!(gain <= STEP_ROUNDING * (Math.abs(before) + Math.abs(costs[arc])))) return "there is a shorter way";
  }
  const walk = new Int32Array(nodeCount);
  walk[origin] = -1;
  for (let start = 0; start < nodeCount; start++) {
    let node = start;
    for (; distances[start] !== Infinity && walk[node] === 0; node = from[via[node]]) {
      const arc = via[node];
      const before = distances[from[arc]];
      const error = Math.abs(distances[node] - before - costs[arc]);
      if (
        to[arc] !== node ||
        before === Infinity ||
        !(error <= STEP_ROUNDING * (Math.abs(before) + Math.abs(costs[arc])))
      ) {
        return "a distance is not the length of its path";
      }
      walk[node] = start + 1;
    }
    if (walk[node] === start + 1) return "a path does not lead back to the start";
  }
  return undefined;
}

/** The flow is valid, and equals the capacity of a cut. O(m). */
export function checkCutFlow(
  graph: CapacitatedGraph,
  sources: readonly number[],
  sinks: readonly number[],
  answer: CutFlow,
) {
  const { nodeCount, from, to, capacities } = graph;
  const { flows, side, objective } = answer;
  if (!sources.every((node) => side[node]) || sinks.some((node) => side[node])) return "the cut does not part the ends";
  const ledger = new Ledger(nodeCount);
  const cut = new Tally();
  for (let arc = 0; arc < from.length; arc++) {
    const flow = flows[arc];
    if (side[from[arc]] > side[to[arc]]) {
      if (!atLeast(flow, capacities[arc])) return "the cut has room";
      cut.add(capacities[arc]);
    }
    if (flow === 0) continue;
    if (!(flow > 0 && atMost(flow, capacities[arc]))) return "a flow is outside its limits";
    if (side[from[arc]] < side[to[arc]]) return "flow runs back over the cut";
    ledger.receive(from[arc], -flow);
    ledger.receive(to[arc], flow);
  }
  const ends = new Set([...sources, ...sinks]);
  for (let node = 0; node < nodeCount; node++) {
    if (!ledger.balances(node) && !ends.has(node)) return "what enters a node is not what leaves it";
  }
  return cut.matches(objective) ? undefined : "the objective is not the cut's capacity";
}

/** The arcs lead from a source to a sink, and none has a limit. */
export function checkEndlessWay(
  graph: CapacitatedGraph,
  sources: readonly number[],
  sinks: readonly number[],
  arcs: readonly number[],
) {
  const { from, to, capacities } = graph;
  const joined = arcs.every((arc, k) => capacities[arc] === Infinity && (k === 0 || to[arcs[k - 1]] === from[arc]));
  return joined && sources.includes(from[arcs[0]]) && sinks.includes(to[arcs[arcs.length - 1]])
    ? undefined
    : "the way without a limit is broken";
}

/** The edges have no cycle, and every other edge is at least as dear as each on the path between its ends. O(m log n). */
export function checkForest({ nodeCount, from, to, costs }: CostedGraph, chosen: Uint8Array, objective: number) {
  const edges: number[] = [];
  for (let edge = 0; edge < from.length; edge++) if (chosen[edge]) edges.push(edge);
  edges.sort((a, b) => costs[a] - costs[b]);
  // Each node points to the one that its tree was put under, and remembers at what cost. Costs rise along the pointers.
  const above = new Int32Array(nodeCount).fill(-1);
  const joinedAt = new Float64Array(nodeCount).fill(Infinity);
  const sizes = new Int32Array(nodeCount).fill(1);
  const topAt = (node: number, cost: number) => {
    while (joinedAt[node] <= cost) node = above[node];
    return node;
  };
  const total = new Tally();
  for (const edge of edges) {
    const [a, b] = [topAt(from[edge], costs[edge]), topAt(to[edge], costs[edge])];
    if (a === b) return "the edges hold a cycle";
    const [small, large] = sizes[a] < sizes[b] ? [a, b] : [b, a];
    above[small] = large;
    joinedAt[small] = costs[edge];
    sizes[large] += sizes[small];
    total.add(costs[edge]);
  }
  for (let edge = 0; edge < from.length; edge++) {
    if (topAt(from[edge], costs[edge]) !== topAt(to[edge], costs[edge])) return "a better edge was left out";
  }
  return total.matches(objective) ? undefined : "the objective is not the cost of the edges";
}
