import { requireWithin } from "../model/limits";
import { hasIntegers, type LinearModel, relaxed, withIntegersFixed, withoutObjective } from "../model/linear";
import { type Basis, hasPlan } from "../model/solution";
import { minimisingSign } from "../model/status";
import { provesItself } from "./check/exact";
import { type SolveContext, subordinate } from "./context";
import { MOST_EXACT_CELLS, solveContinuous, suitsExactEngine, tableauCells } from "./continuous";
import { isWhole, isZero, rational, type Rational, toNumber } from "./exact/rational";
import { type ExactPlan, exactSimplex, type ExactSolution } from "./exact/simplex";
import { branchAndBound, type Verdict } from "./integer/branch-and-bound";
import { withWholeBounds } from "./integer/tighten";
import { solve } from "./solve";

export type ProvedSolution = ExactSolution | ({ readonly status: "Feasible"; readonly bound: number } & ExactPlan);

/** Solves a model in rational arithmetic, using HiGHS's answer only as a place to start. */
export function solveExactly(model: LinearModel, context: SolveContext): ProvedSolution {
  const cure = "That is constraints × (variables + constraints). Leave out the option exact.";
  requireWithin(MOST_EXACT_CELLS, tableauCells(model), "Size for exact arithmetic", cure);
  const hasImpossibleLimit = model.rowLower.includes(Infinity) || model.rowUpper.includes(-Infinity);
  if (hasImpossibleLimit) return { status: "Infeasible" };
  return hasIntegers(model) ? searchExactly(withWholeBounds(model), context) : proved(model, context);
}

function proved(model: LinearModel, context: SolveContext): ExactSolution {
  let start: Basis | undefined;
  if (!suitsExactEngine(model)) {
    const rough = solveContinuous(model, context);
    if (hasPlan(rough)) start = rough.prices.basis;
  }
  const solution = exactSimplex(model, context.deadline, start);
  return provesItself(model, solution) ? solution : { status: "Stopped" };
}

function searchExactly(model: LinearModel, context: SolveContext): ProvedSolution {
  const root = proved(relaxed(model), context);
  if (root.status === "Infeasible" || root.status === "Stopped") return root;
  if (root.status === "Unbounded") {
    const any = searchExactly(withoutObjective(model), context);
    return "basis" in any ? { ...root, values: any.values } : any;
  }
  const complete = (values: ArrayLike<number>) => {
    const solution = proved(withIntegersFixed(model, values), context);
    return solution.status === "Optimal" ? solution : undefined;
  };
  const examine = (part: LinearModel): Verdict<ExactPlan, Rational> => {
    const solution = proved(relaxed(part), context);
    if (solution.status !== "Optimal") return { kind: solution.status === "Infeasible" ? "empty" : "unknown" };
    const variable = solution.values.findIndex((value, j) => model.integer[j] === 1 && !isWhole(value));
    const bound = attainable(model, solution.objective);
    if (variable < 0) return { kind: "bounded", bound, plan: complete(solution.values.map(toNumber)) };
    return {
      kind: "bounded",
      bound,
      split: { variable, floor: toNumber(solution.values[variable].floor()), upFirst: false },
    };
  };
  const rough = solve(model, subordinate(context));
  const sign = minimisingSign(model.sense);
  const { best, openBound } = branchAndBound<ExactPlan, Rational>(
    model,
    {
      examine,
      canBeat: (bound, plan) => sign * bound.compare(plan.objective) < 0,
      objectiveOf: (plan) => plan.objective,
      asNumber: toNumber,
      deadline: context.deadline,
    },
    hasPlan(rough) ? complete(rough.values) : undefined,
  );
  if (!best) return { status: openBound === undefined ? "Infeasible" : "Stopped" };
  return openBound === undefined ? { ...best, status: "Optimal" } : { ...best, status: "Feasible", bound: openBound };
}

/** When only whole variables have costs, the objective moves in steps of their greatest common divisor. */
export function attainable(model: LinearModel, bound: Rational): Rational {
  if (model.costs.some((cost, j) => cost !== 0 && !model.integer[j])) return bound;
  const step = Array.from(model.costs, rational).reduce((divisor, cost) => divisor.gcd(cost));
  if (isZero(step)) return bound;
  const offset = rational(model.offset);
  const steps = bound.sub(offset).div(step);
  return (model.sense === "min" ? steps.ceil() : steps.floor()).mul(step).add(offset);
}
