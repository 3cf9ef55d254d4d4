// Verification of a minimum-cost flow by its certificate: node potentials for an optimum, a saturated cut for a
// shortage or infeasibility, a negative cycle of infinite capacity for unboundedness. O(m).

import type { Bottleneck, CostedGraph, FlowPlan, FlowProblem, FlowSolution, Imbalance } from "../../model/network";
import { once } from "../../model/once";
import { atLeast, atMost, Ledger, Tally } from "./network-tolerance";

/** The share of its terms by which a reduced cost may have the wrong sign. */
const PRICE_ROUNDING = 1e-13;

/** The first fault found, if any. */
export function checkFlow(problem: FlowProblem, solution: Exclude<FlowSolution, { status: "Stopped" }>) {
  if (solution.status === "Infeasible") return checkImbalance(problem, solution);
  if (solution.status === "Unbounded") {
    const limited = solution.cycle.some((arc) => (problem.capacities?.[arc] ?? Infinity) < Infinity);
    return limited ? "the endless cycle has a capacity" : checkNegativeCycle(problem, solution.cycle);
  }
  const { flows, prices, served, bottleneck } = solution;
  const short = problem.demand.some((amount, node) => !atLeast(served[node], amount));
  if (solution.status === "Optimal" ? short : !bottleneck) return "the status does not fit what is served";
  const found = survey(problem, flows, prices);
  const fault = checkAmounts(problem, solution, found.used) ?? checkPrices(problem, solution, prices, found);
  if (fault || !bottleneck) return fault;
  return (
    checkBottleneck(problem, solution, bottleneck) ??
    checkPrices(problem, solution, bottleneck.prices, survey(problem, flows, bottleneck.prices))
  );
}

export function checkNegativeCycle({ from, to, costs }: CostedGraph, cycle: readonly number[]): string | undefined {
  const length = new Tally();
  for (const [k, arc] of cycle.entries()) {
    if (!(arc >= 0 && to[arc] === from[cycle[(k + 1) % cycle.length]])) return "the cycle is broken";
    length.add(costs[arc]);
  }
  return length.value < -1e-15 * length.size ? undefined : "the cycle is not negative";
}

/** What one pass over all arcs finds. */
interface Survey {
  /** The arcs that carry something, and those that cost less than their prices. */
  readonly used: readonly number[];
  readonly underpriced: readonly number[];
}

function survey({ from, to, costs, rowLength = 1 }: FlowProblem, flows: Float64Array, prices: Float64Array): Survey {
  const [used, underpriced]: number[][] = [[], []];
  for (let first = 0; first < from.length; first += rowLength) {
    const shift = to[first] - first;
    const end = first + rowLength;
    const atTail = prices[from[first]];
    for (let arc = first; (arc = nextOfNote(costs, flows, prices, atTail, shift, arc, end)) < end; arc++) {
      if (flows[arc] !== 0) used.push(arc);
      if (!(costs[arc] + (atTail - prices[arc + shift]) >= 0)) underpriced.push(arc);
    }
  }
  return { used, underpriced };
}

/** The next arc of a row that is used or underpriced. The head of `arc` is `arc + shift`. */
function nextOfNote(
  costs: Float64Array,
  flows: Float64Array,
  prices: Float64Array,
  atTail: number,
  shift: number,
  first: number,
  end: number,
): number {
  let arc = first - 1;
  while (++arc < end) if (!(costs[arc] + (atTail - prices[arc + shift]) >= 0) || flows[arc] !== 0) break;
  return arc;
}

function checkAmounts(problem: FlowProblem, plan: FlowPlan, used: readonly number[]): string | undefined {
  const { nodeCount, from, to, costs, minimums, capacities, supply, demand, takesSurplus } = problem;
  const { flows, supplied, served, surplus } = plan;
  const ledger = new Ledger(nodeCount);
  const cost = new Tally();
  let [atStake, vanished] = [0, 0];
  if (minimums?.some((minimum, arc) => !atLeast(flows[arc], minimum))) return "a flow is under its minimum";
  for (const arc of used) {
    const flow = flows[arc];
    if (!(flow > 0)) return "a flow is negative";
    if (!atMost(flow, capacities?.[arc] ?? Infinity)) return "a flow is over its capacity";
    ledger.receive(from[arc], -flow);
    ledger.receive(to[arc], flow);
    cost.add(flow * costs[arc]);
  }
  for (let node = 0; node < nodeCount; node++) {
    if (!atMost(supplied[node], supply[node])) return "a supply is overdrawn";
    if (!atLeast(supplied[node], takesSurplus ? supply[node] : 0)) return "too little of a supply is shipped";
    if (!(served[node] >= 0 && atMost(served[node], demand[node]))) return "more is served than demanded";
    if (!(surplus[node] === 0 || (surplus[node] > 0 && takesSurplus?.[node]))) return "a surplus is left behind";
    ledger.receive(node, supplied[node]);
    ledger.receive(node, -served[node]);
    ledger.receive(node, -surplus[node]);
    if (!ledger.balances(node)) return "what enters a node is not what leaves it";
    atStake += ledger.hidden(node, 1e-9) * Math.abs(plan.prices[node]);
    vanished += ledger.hidden(node, 1e-3);
  }
  // An amount that has all but vanished might truly have had to go by the dearest route.
  if (vanished > 0) atStake += vanished * costs.reduce((dearest, rate) => Math.max(dearest, Math.abs(rate)), 0);
  if (!(atStake <= 1e-9 * cost.size)) return "small amounts that matter are lost beside large ones";
  return cost.matches(plan.objective) ? undefined : "the objective is not the plan's cost";
}

/** Complementary slackness: with these prices, no change that the bounds allow would pay. */
function checkPrices(
  problem: FlowProblem,
  plan: FlowPlan,
  prices: Float64Array,
  { used, underpriced }: Survey,
): string | undefined {
  const { nodeCount, from, to, costs, minimums, capacities, supply, takesSurplus } = problem;
  const { flows, supplied, surplus } = plan;
  let [spent, carried, usedCosts] = [0, 0, 0];
  for (const arc of used) {
    spent += Math.abs(costs[arc]) * flows[arc];
    carried += flows[arc];
    usedCosts += Math.abs(costs[arc]);
  }
  // No true price is larger than a path's cost. Inflated ones must not buy a wider allowance.
  const allCosts = once(() => costs.reduce((sum, cost) => sum + Math.abs(cost), 0));
  if (!prices.every((price) => Math.abs(price) <= usedCosts || Math.abs(price) <= 2 * allCosts()))
    return "a price is out of all proportion";
  const usual = carried > 0 ? spent / carried : 0;
  for (const arc of [...used, ...underpriced]) {
    const tail = prices[from[arc]];
    const head = prices[to[arc]];
    const reduced = costs[arc] + (tail - head);
    if (Math.abs(reduced) <= PRICE_ROUNDING * (Math.abs(costs[arc]) + Math.abs(tail) + Math.abs(head) + usual))
      continue;
    if (reduced < 0 && !atLeast(flows[arc], capacities?.[arc] ?? Infinity)) return "a cheaper route has room";
    if (reduced > 0 && !atMost(flows[arc], minimums?.[arc] ?? 0)) return "a dearer route is in use";
  }
  const overflows = surplus.some((amount) => amount > 0);
  for (let node = 0; node < nodeCount; node++) {
    if (Math.abs(prices[node]) <= PRICE_ROUNDING * usual) continue;
    const hasSpare = takesSurplus ? surplus[node] > 0 : !atLeast(supplied[node], supply[node]);
    const canDrop = takesSurplus ? overflows && takesSurplus[node] : supplied[node] > 0;
    if (prices[node] > 0 ? hasSpare : canDrop) return "another choice of supplies would cost less";
  }
  return undefined;
}

function checkBottleneck(problem: FlowProblem, plan: FlowPlan, { side, prices }: Bottleneck): string | undefined {
  const { nodeCount, from, to, minimums, capacities, supply, demand } = problem;
  for (let arc = 0; arc < from.length; arc++) {
    if (side[from[arc]] === side[to[arc]]) continue;
    const flow = plan.flows[arc];
    const spent = side[to[arc]] ? atLeast(flow, capacities?.[arc] ?? Infinity) : atMost(flow, minimums?.[arc] ?? 0);
    if (!spent) return "more could reach those who go short";
  }
  let [dearestServed, cheapestShort] = [-Infinity, Infinity];
  for (let node = 0; node < nodeCount; node++) {
    const short = !atLeast(plan.served[node], demand[node]);
    if (side[node] ? !atLeast(plan.supplied[node], supply[node]) || plan.surplus[node] > 0 : short) {
      return "more demand could be served";
    }
    if (plan.served[node] > 0) dearestServed = Math.max(dearestServed, prices[node]);
    if (short) cheapestShort = Math.min(cheapestShort, prices[node]);
  }
  return atMost(dearestServed, cheapestShort) ? undefined : "it would cost less to let others go short";
}

function checkImbalance(problem: FlowProblem, { kind, side }: Imbalance): string | undefined {
  const { nodeCount, from, to, minimums, capacities, supply, demand, takesSurplus } = problem;
  const [forced, possible] = [new Tally(), new Tally()];
  for (let arc = 0; arc < from.length; arc++) {
    if (side[from[arc]] === side[to[arc]]) continue;
    if (Boolean(side[to[arc]]) === (kind === "excess")) forced.add(minimums?.[arc] ?? 0);
    else possible.add(capacities?.[arc] ?? Infinity);
  }
  for (let node = 0; node < nodeCount; node++) {
    if (!side[node]) continue;
    if (kind === "deficit") possible.add(supply[node]);
    else possible.add(takesSurplus?.[node] ? Infinity : demand[node]);
    if (kind === "excess" && takesSurplus) forced.add(supply[node]);
  }
  return forced.value > possible.value * (1 + 1e-15) ? undefined : "the limits said to conflict can all be met";
}
