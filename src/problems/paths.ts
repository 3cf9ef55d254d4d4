// Shortest paths from some nodes to others. With negative lengths, only cycles on the way make the answer endless, so
// the search keeps to nodes that lead to a destination; and each search guides the next, which then needs one pass
// (Johnson, "Efficient algorithms for shortest paths in sparse networks", 1977).

import { type CostedGraph, indicesWhere, type NegativeCycle, type PathTree, type Stopped } from "../model/network";
import { tidy } from "../model/numbers";
import { checkNegativeCycle } from "../solver/check/flow";
import { checkPathTree } from "../solver/check/graphs";
import { adjacencyOf, reachable, reversed } from "../solver/network/adjacency";
import { reducedCost } from "../solver/network/alternatives";
import { PathSearch, type PathSearchResult } from "../solver/network/shortest-paths";
import { TIMED_OUT, unless } from "../solver/network/verdict";
import { decimalScale, inUnits } from "../solver/network/whole-numbers";

export interface DistanceTable {
  readonly status: "Optimal";
  /** Origins by destinations. `Infinity` where there is no way. */
  readonly distances: Float64Array;
  /** The node before each destination; the origin itself on the diagonal, and -1 where there is no way. */
  readonly previous: Int32Array;
}

/** Checked searches of one graph, for the ways to `destinations`. */
export class Paths {
  private readonly scale: number | undefined;
  private readonly scaled: CostedGraph;
  private readonly search: PathSearch;
  /** Where lengths are negative: the nodes that lead to a destination, and the arcs between them. */
  private readonly kept?: { readonly nodes: Uint8Array; readonly arcs: readonly number[] };

  constructor(
    private readonly graph: CostedGraph,
    destinations: readonly number[],
    deadline: number,
  ) {
    this.scale = decimalScale(graph.costs);
    let searched = (this.scaled = { ...graph, costs: inUnits(graph.costs, this.scale) });
    if (hasNegative(graph.costs)) {
      const nodes = reachable(reversed(graph), destinations);
      const arcs = indicesWhere(graph.to.length, (arc) => nodes[graph.to[arc]]);
      this.kept = { nodes, arcs };
      const [from, to] = [graph.from, graph.to].map((ends) => Int32Array.from(arcs, (arc) => ends[arc]));
      searched = { ...graph, from, to, costs: Float64Array.from(arcs, (arc) => this.scaled.costs[arc]) };
    }
    this.search = new PathSearch(searched, deadline);
  }

  from(origin: number): PathSearchResult {
    const { kept, scale } = this;
    const found = this.search.from(origin);
    if (found.status === "Stopped") return found;
    if (found.status === "Unbounded") {
      const cycle = found.cycle.map((arc) => kept?.arcs[arc] ?? arc);
      return unless(checkNegativeCycle(this.graph, cycle), { ...found, cycle });
    }
    if (kept) this.search.guideBy(found.distances);
    const via = kept ? found.via.map((arc) => (arc < 0 ? arc : kept.arcs[arc])) : found.via;
    const distances = scale && scale > 1 ? found.distances.map((distance) => distance / scale) : found.distances;
    return unless(checkPathTree(this.graph, origin, { distances, via }, kept?.nodes), { ...found, distances, via });
  }

  /** A distance without the noise of the sum that it came from. */
  shown(distance: number): number {
    return this.scale ? distance : tidy(distance);
  }
}

function hasNegative(costs: Float64Array): boolean {
  for (let arc = 0; arc < costs.length; arc++) if (costs[arc] < 0) return true;
  return false;
}

export function distanceTable(
  graph: CostedGraph,
  origins: readonly number[],
  destinations: readonly number[],
  deadline: number,
): DistanceTable | NegativeCycle | Stopped {
  const paths = new Paths(graph, destinations, deadline);
  const distances = new Float64Array(origins.length * destinations.length);
  const previous = new Int32Array(distances.length);
  let cell = 0;
  for (const origin of origins) {
    if (cell > 0 && Date.now() > deadline) return TIMED_OUT;
    const tree = paths.from(origin);
    if (tree.status !== "Optimal") return tree;
    for (const node of destinations) {
      distances[cell] = paths.shown(tree.distances[node]);
      previous[cell++] = node === origin ? origin : tree.via[node] < 0 ? -1 : graph.from[tree.via[node]];
    }
  }
  return { status: "Optimal", distances, previous };
}

/** The arcs of the way to a node that can be reached, in order. */
export function arcsTo({ from }: CostedGraph, { via }: PathTree, node: number): number[] {
  const arcs = [];
  for (; via[node] >= 0; node = from[via[node]]) arcs.push(via[node]);
  return arcs.reverse();
}

/** Whether another path, which visits no node twice, is as short as the one along `arcs`. */
export function hasOtherPath(graph: CostedGraph, { distances }: PathTree, arcs: readonly number[]): boolean {
  const { nodeCount, from, to, costs } = graph;
  const onPath = new Set(arcs);
  const isTight = (arc: number) =>
    distances[to[arc]] < Infinity &&
    distances[from[arc]] < Infinity &&
    reducedCost(costs[arc], distances[from[arc]], distances[to[arc]]) === 0;
  const detours = indicesWhere(from.length, (arc) => isTight(arc) && !onPath.has(arc));
  const { starts, heads } = adjacencyOf({
    nodeCount,
    from: Int32Array.from(detours, (arc) => from[arc]),
    to: Int32Array.from(detours, (arc) => to[arc]),
  });
  // Any other path leaves this one somewhere and joins it further on.
  const ranks = new Int32Array(nodeCount).fill(-1);
  arcs.forEach((arc, k) => ([ranks[from[arc]], ranks[to[arc]]] = [k, k + 1]));
  return arcs.some((arc, rank) => {
    const queue = [from[arc]];
    for (const node of queue) {
      for (const head of heads.subarray(starts[node], starts[node + 1])) {
        if (ranks[head] > rank) return true;
        if (ranks[head] < 0) ranks[(queue[queue.length] = head)] = rank;
      }
    }
    return false;
  });
}
