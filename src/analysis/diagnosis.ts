import type { LinearModel } from "../model/linear";
import { inWords } from "../model/numbers";
import type { LinearSolution, SolvedPlan } from "../model/solution";
import { listed } from "../model/wording";
import type { SolveContext } from "../solver/context";
import { type Change, findFix, type Fix } from "./fix";
import { type Conflict, findConflict, requirementName } from "./conflict";

/** The short form comes with every failed solve, so it does not take all the time that is left. */
const MOST_SECONDS = 5;

/** Why a model has no plan, in its own labels. */
export function whyNoPlan(
  model: LinearModel,
  solution: Exclude<LinearSolution, SolvedPlan>,
  outer: SolveContext,
): string {
  if (solution.status === "Stopped") return solution.reason;
  if (solution.status === "Unbounded") return describeRay(model, solution.ray);
  const context = { ...outer, deadline: Math.min(outer.deadline, Date.now() + MOST_SECONDS * 1000) };
  const fix = findFix(model, context);
  return [describeConflict(model, findConflict(model, context)), ...(fix ? [describeFix(model, fix)] : [])].join(" ");
}

export function describeConflict(model: LinearModel, { members }: Conflict): string {
  const names = members.map((member) => requirementName(model, member));
  return `No plan meets ${listed(names)}${names.length > 1 ? " together" : ""}.`;
}

export function changeName(model: LinearModel, { requirement: { kind, index } }: Change): string {
  return kind === "constraint" ? model.constraintNames[index] : `Upper bound of ${model.variableNames[index]}`;
}

export function describeFix(model: LinearModel, { changes, smallest }: Fix): string {
  const steps = changes.map((change) => {
    const name = changeName(model, change).replace(/^Upper bound of/, "the upper bound of");
    return `${change.by > 0 ? "raise" : "lower"} ${name} from ${inWords(change.from)} to ${inWords(change.to)}`;
  });
  return `${smallest ? "The smallest" : "One"} fix is to ${listed(steps, "and", 4)}.`;
}

export function describeRay(model: LinearModel, ray: Float64Array): string {
  const moving = (sign: number, verb: string) => {
    const names = model.variableNames.filter((_, j) => sign * ray[j] > 0);
    return names.length === 0 ? [] : [`${listed(names)} ${verb}${names.length === 1 ? "s" : ""}`];
  };
  const moves = [...moving(1, "rise"), ...moving(-1, "fall")].join(" while ");
  return `The objective improves without end as ${moves}. A limit is missing, or a relation is the wrong way round.`;
}
