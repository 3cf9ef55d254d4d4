import type { CostedGraph, FlowProblem } from "../../model/network";
import { GraphBuilder } from "./adjacency";
import { DisjointSets } from "./disjoint-sets";

/** Optimal potentials, each difference of which may be out by `error`. */
export interface Guide {
  readonly potentials: Float64Array;
  readonly error: number;
}

/**
 * The ways in which an optimal flow can change: forwards along an arc with room, backwards along one above its minimum.
 * Nodes joined by arcs that can go both ways have fixed price differences. Between two such groups only the cheapest
 * arc matters to any distance, so most arcs of a dense network are left out.
 */
export function residualGraph(problem: FlowProblem, flows: Float64Array, { potentials, error }: Guide): CostedGraph {
  const { nodeCount, from, to, costs, minimums, capacities } = problem;
  const graph = new GraphBuilder();
  const sets = new DisjointSets(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    if (flows[arc] === 0 || flows[arc] === minimums?.[arc]) continue;
    graph.add(to[arc], from[arc], -costs[arc]);
    if (flows[arc] !== capacities?.[arc]) sets.join(from[arc], to[arc]);
  }
  const group = sets.numbered();
  const groups = sets.count;
  const cheapest = groups ** 2 <= from.length ? new Float64Array(groups ** 2).fill(Infinity) : undefined;
  for (let arc = 0; arc < from.length; arc++) {
    if (capacities && flows[arc] === capacities[arc]) continue;
    if (cheapest) {
      const pair = group[from[arc]] * groups + group[to[arc]];
      const reduced = costs[arc] + (potentials[from[arc]] - potentials[to[arc]]);
      if (reduced > cheapest[pair] + error) continue;
      if (reduced < cheapest[pair]) cheapest[pair] = reduced;
    }
    graph.add(from[arc], to[arc], costs[arc]);
  }
  return graph.build(nodeCount);
}
