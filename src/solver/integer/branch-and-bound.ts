/**
 * Branch and bound (Land and Doig 1960; Dakin 1965), depth first. It knows nothing of how a part is bounded, so the
 * same search serves exact fractions, checked relaxations and the repair of an integer solver's leaks.
 */
import { withBounds } from "../../model/derived";
import type { LinearModel } from "../../model/linear";
import { minimisingSign } from "../../model/status";

/** What is known of one part of the search. `Value` is an objective, as a number or a fraction. */
export type Verdict<Plan, Value> =
  | { readonly kind: "empty" }
  | { readonly kind: "unknown"; readonly plan?: Plan }
  | {
      readonly kind: "bounded";
      readonly bound: Value;
      readonly plan?: Plan;
      /** Where to divide the part, unless `plan` settles it. */
      readonly split?: { readonly variable: number; readonly floor: number; readonly upFirst: boolean };
    };

export interface Search<Plan, Value> {
  readonly examine: (part: LinearModel) => Verdict<Plan, Value>;
  /** Whether a part with this bound could hold something better than a plan. */
  readonly canBeat: (bound: Value, plan: Plan) => boolean;
  /** Whether a plan is close enough to a bound for that part to be left open. */
  readonly enough?: (plan: Plan, bound: Value) => boolean;
  readonly objectiveOf: (plan: Plan) => Value;
  readonly asNumber: (value: Value) => number;
  readonly deadline: number;
}

export interface SearchResult<Plan> {
  readonly best: Plan | undefined;
  /** The best bound among the parts left unsettled. Absent when there are none, so that the search is a proof. */
  readonly openBound?: number;
}

/** Whole variables without bounds can be divided for ever. */
const DEEPEST = 2000;

export function branchAndBound<Plan, Value>(
  model: LinearModel,
  search: Search<Plan, Value>,
  known?: Plan,
): SearchResult<Plan> {
  const sign = minimisingSign(model.sense);
  const waiting: { part: LinearModel; depth: number; bound?: Value }[] = [{ part: model, depth: 0 }];
  const unsettled: (Value | undefined)[] = [];
  let best = known;
  const matters = (bound: Value | undefined) =>
    bound === undefined || best === undefined || search.canBeat(bound, best);

  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { part, depth, bound } = next;
    if (!matters(bound)) continue;
    const leave =
      Date.now() > search.deadline || depth > DEEPEST || (best && bound !== undefined && search.enough?.(best, bound));
    const verdict = leave ? { kind: "unknown" as const } : search.examine(part);
    if (verdict.kind === "empty") continue;
    if (verdict.plan && matters(search.objectiveOf(verdict.plan))) best = verdict.plan;
    if (verdict.kind === "unknown" || !verdict.split) {
      unsettled.push(verdict.kind === "unknown" ? bound : verdict.bound);
      continue;
    }
    const { variable, floor, upFirst } = verdict.split;
    const down = withBounds(part, variable, part.lower[variable], floor);
    const up = withBounds(part, variable, floor + 1, part.upper[variable]);
    for (const half of upFirst ? [down, up] : [up, down])
      waiting.push({ part: half, depth: depth + 1, bound: verdict.bound });
  }
  const open = unsettled
    .filter(matters)
    .map((bound) => (bound === undefined ? -Infinity : sign * search.asNumber(bound)));
  return open.length === 0 ? { best } : { best, openBound: sign * open.reduce((a, b) => Math.min(a, b)) };
}
