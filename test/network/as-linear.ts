import { ModelBuilder } from "../../src/model/model-builder";
import { solve } from "../../src/solver/solve";

/** A flow problem as a linear model: it serves the most if `served` is absent, and else that much, or "everything", at least cost. */
export function flowModel(problem, served) {
  const { nodeCount, from, to, costs, minimums, capacities, supply, demand, takesSurplus } = problem;
  const builder = new ModelBuilder();
  const terms = Array.from({ length: nodeCount }, () => []);
  const total = [];
  const add = (variable, ...ends) => {
    const index = builder.addVariable({ name: `v${terms.flat().length}`, ...variable });
    for (const [node, sign] of ends) terms[node].push([index, sign]);
    return index;
  };
  costs.forEach((cost, arc) => {
    const variable = { cost: served === undefined ? 0 : cost, lower: minimums?.[arc], upper: capacities?.[arc] };
    add(variable, [from[arc], -1], [to[arc], 1]);
  });
  for (let node = 0; node < nodeCount; node++) {
    if (supply[node] > 0) add({ lower: takesSurplus ? supply[node] : 0, upper: supply[node] }, [node, 1]);
    if (demand[node] > 0)
      total.push([
        add(
          {
            cost: served === undefined ? -1 : 0,
            lower: served === "everything" ? demand[node] : 0,
            upper: demand[node],
          },
          [node, -1],
        ),
        1,
      ]);
    if (takesSurplus?.[node]) add({}, [node, -1]);
  }
  builder.addVariable({ name: "spare", upper: 0 });
  terms.forEach((own, node) => builder.addConstraint(`n${node}`, own, "=", 0));
  if (typeof served === "number") builder.addConstraint("served", total, ">=", served);
  return builder.build("min");
}

/** The status and objective that a flow problem should have, by a linear engine. */
export function byLinearEngine(problem, context, engine = solve) {
  const most = engine(flowModel(problem, undefined), context);
  if (most.status !== "Optimal") return { status: most.status };
  const least = engine(flowModel(problem, -most.objective), context);
  const short = problem.demand.reduce((sum, amount) => sum + amount, most.objective) > 1e-9;
  return least.status === "Optimal"
    ? { status: short ? "Shortage" : "Optimal", objective: least.objective }
    : { status: least.status };
}

export function expectSame(actual, expected) {
  expect(actual.status).toBe(expected.status);
  if (expected.objective !== undefined) expect(actual.objective).toBeCloseTo(expected.objective, 8);
}

/** A flow problem from `[from, to, cost, capacity]` arcs. */
export function flowOf(nodeCount, arcs, supply = [], demand = []) {
  const padded = (amounts) => Float64Array.from({ length: nodeCount }, (_, node) => amounts[node] ?? 0);
  return {
    nodeCount,
    from: Int32Array.from(arcs, (arc) => arc[0]),
    to: Int32Array.from(arcs, (arc) => arc[1]),
    costs: Float64Array.from(arcs, (arc) => arc[2]),
    capacities: Float64Array.from(arcs, (arc) => arc[3] ?? Infinity),
    supply: padded(supply),
    demand: padded(demand),
  };
}

/** A transport table, with x for a closed lane, as a flow problem. */
export function tableFlow(costs, supply, demand, capacity = undefined, sign = 1) {
  const lanes = costs.flatMap((row, i) => row.map((cost, j) => [i, supply.length + j, sign * cost, capacity?.[i][j]]));
  const open = lanes.filter(([, , cost]) => !Number.isNaN(cost));
  return flowOf(supply.length + demand.length, open, supply, [...supply.map(() => 0), ...demand]);
}
