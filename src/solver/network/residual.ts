// The residual graph of an optimal flow.

import type { CostedGraph, FlowPlan, FlowProblem } from "../../model/network";
import { GraphBuilder } from "./adjacency";
import type { Amounts } from "./basis-flows";
import { DisjointSets } from "./disjoint-sets";

/** Optimal potentials, each difference of which may be out by `error`. */
export interface ApproximatePotentials {
  readonly potentials: Float64Array;
  readonly error: number;
}

export interface Residual extends CostedGraph, Pick<FlowPlan, "contenders"> {}

/**
 * Nodes joined by free arcs (strictly between their bounds) have fixed potential differences. Between two such
 * components only the cheapest arc matters to any distance, so most arcs of a dense network are left out.
 */
export function residualGraph(problem: FlowProblem, amounts: Amounts, approximate: ApproximatePotentials): Residual {
  const { nodeCount, from, to, costs, minimums, capacities } = problem;
  const { flows } = amounts;
  const used = minimums ? amounts.used.filter((arc) => flows[arc] !== minimums[arc]) : amounts.used;
  const sets = components(problem, amounts, used);
  const kept = sets.count ** 2 <= from.length ? cheapestBetween(problem, flows, sets, approximate) : undefined;
  const count = kept?.length ?? from.length;
  const graph = new GraphBuilder(used.length + count);
  for (let k = 0; k < used.length; k++) graph.add(to[used[k]], from[used[k]], -costs[used[k]]);
  for (let k = 0; k < count; k++) {
    const arc = kept ? kept[k] : k;
    if (!capacities || flows[arc] !== capacities[arc]) graph.add(from[arc], to[arc], costs[arc]);
  }
  return { ...graph.build(nodeCount), contenders: kept && union(kept, used) };
}

function components(
  { nodeCount, from, to, capacities }: FlowProblem,
  amounts: Amounts,
  used: Int32Array,
): DisjointSets {
  const { flows, spare, artificial } = amounts;
  const sets = new DisjointSets(nodeCount);
  for (let k = 0; k < used.length; k++) {
    if (flows[used[k]] !== capacities?.[used[k]]) sets.join(from[used[k]], to[used[k]]);
  }
  // Sources with some to spare all have the price 0. But a proof of infeasibility needs to know which can reach which.
  if (!artificial.some(Boolean)) for (const node of spare) sets.join(node, spare[0]);
  return sets;
}

/** The arcs that, as they come, are the cheapest so far from their tail's group to their head's. */
function cheapestBetween(
  { from, to, costs, capacities, rowLength = 1 }: FlowProblem,
  flows: Float64Array,
  sets: DisjointSets,
  { potentials, error }: ApproximatePotentials,
): number[] {
  const group = sets.numbered();
  const groups = sets.count;
  const bars = new Float64Array(groups ** 2).fill(Infinity);
  const arcs: number[] = [];
  for (let first = 0; first < from.length; first += rowLength) {
    const [shift, end] = [to[first] - first, first + rowLength];
    const [atTail, pairs] = [potentials[from[first]], group[from[first]] * groups];
    for (
      let arc = first;
      (arc = nextUnderBar(costs, potentials, atTail, group, bars, pairs, shift, arc, end)) < end;
      arc++
    ) {
      if (flows[arc] === capacities?.[arc]) continue;
      const pair = pairs + group[arc + shift];
      bars[pair] = Math.min(bars[pair], costs[arc] + (atTail - potentials[arc + shift]) + error);
      arcs.push(arc);
    }
  }
  return arcs;
}

/** The next arc of a row that is as cheap as any so far between its groups, whose bars start at `pairs`. */
function nextUnderBar(
  costs: Float64Array,
  potentials: Float64Array,
  atTail: number,
  group: Int32Array,
  bars: Float64Array,
  pairs: number,
  shift: number,
  first: number,
  end: number,
): number {
  let arc = first - 1;
  while (++arc < end) if (costs[arc] + (atTail - potentials[arc + shift]) <= bars[pairs + group[arc + shift]]) break;
  return arc;
}

/** Of two rising lists. */
function union(first: readonly number[], second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  let count = 0;
  for (let i = 0, j = 0; i < first.length || j < second.length; count++) {
    const next = Math.min(i < first.length ? first[i] : Infinity, j < second.length ? second[j] : Infinity);
    both[count] = next;
    if (i < first.length && first[i] === next) i++;
    if (j < second.length && second[j] === next) j++;
  }
  return both.subarray(0, count);
}
