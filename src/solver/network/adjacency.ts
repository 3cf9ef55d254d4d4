import type { CostedGraph, Digraph } from "../../model/network";

/** The arcs out of node `v` are `arcs[k]`, which ends at `heads[k]`, for `starts[v] <= k < starts[v + 1]`. */
export interface Adjacency {
  readonly nodeCount: number;
  readonly starts: Int32Array;
  readonly arcs: Int32Array;
  readonly heads: Int32Array;
}

/** Each node's arcs keep their order. */
export function adjacencyOf({ nodeCount, from, to }: Digraph): Adjacency {
  const starts = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < from.length; arc++) starts[from[arc] + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const free = starts.slice();
  const arcs = new Int32Array(from.length);
  const heads = new Int32Array(from.length);
  for (let arc = 0; arc < from.length; arc++) {
    const at = free[from[arc]]++;
    arcs[at] = arc;
    heads[at] = to[arc];
  }
  return { nodeCount, starts, arcs, heads };
}

export function reversed<Graph extends Digraph>(graph: Graph): Graph {
  return { ...graph, from: graph.to, to: graph.from };
}

/** 1 for each node that can be reached from `seeds`. */
export function reachable(graph: Digraph, seeds: readonly number[]): Uint8Array {
  const { starts, heads } = adjacencyOf(graph);
  const seen = new Uint8Array(graph.nodeCount);
  const queue = [...seeds];
  for (const seed of seeds) seen[seed] = 1;
  for (const node of queue) {
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      if (!seen[heads[k]]) queue.push(heads[k]);
      seen[heads[k]] = 1;
    }
  }
  return seen;
}

/** Collects arcs whose number is not known beforehand. */
export class GraphBuilder {
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly costs: number[] = [];

  /** Returns the arc's index. */
  add(from: number, to: number, cost = 0): number {
    this.from.push(from);
    this.to.push(to);
    return this.costs.push(cost) - 1;
  }

  build(nodeCount: number): CostedGraph {
    const { from, to, costs } = this;
    return { nodeCount, from: new Int32Array(from), to: new Int32Array(to), costs: new Float64Array(costs) };
  }
}
