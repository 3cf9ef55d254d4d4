// What a planner should know about a model that can be solved as saved, but may not be what was meant.
import { hasIntegers } from "../model/linear";
import { inWords, tidy } from "../model/numbers";
import type { SolvedPlan } from "../model/solution";
import { minimisingSign } from "../model/status";
import { listed } from "../model/wording";
import { savedValue, type Slot, slotAddress } from "./formula/book";
import type { Calculator } from "./formula/calculator";
import { type Amount, Form } from "./formula/form";
import { holds } from "./recalculation";
import type { Translation } from "./translate";

export function warningsOf(translation: Omit<Translation, "notes">, calculator: Calculator): string[] {
  const { sheet, saved, objective, constraints, variables, model } = translation;
  const about = (slots: readonly Slot[], warning: (cells: string) => string) =>
    slots.length > 0
      ? [
          warning(
            listed(
              [...new Set(slots)].map((slot) => slotAddress(slot, sheet)),
              "and",
              5,
            ),
          ),
        ]
      : [];
  const fixed = constraints.filter(({ left, right }) => !(left.amount instanceof Form || right.amount instanceof Form));
  const isIdle = objective && saved.goal !== "value" && model.costs.every((cost) => cost === 0);
  const idleness =
    objective && savedValue(objective.slot) === null ? "is blank" : "does not depend on the variable cells";
  const isRelaxed = saved.ignoreIntegers && variables.some(({ kind }) => kind !== "continuous");
  return [
    ...about(
      isIdle ? [objective.slot] : [],
      (cell) =>
        `The objective ${cell} ${idleness}, so any plan that meets the constraints is optimal. The saved model may be stale.`,
    ),
    ...about(
      fixed.map(({ left }) => left.slot),
      (cells) => `The constraints on ${cells} do not depend on the variable cells. The saved model may be stale.`,
    ),
    ...about(
      variables.flatMap(({ slot }) => (slot.source ? [slot] : [])),
      (cells) => `The plan takes the place of the formulas in the variable cells ${cells}.`,
    ),
    ...about(
      calculator.outOfDate,
      (cells) =>
        `The saved values of ${cells} are not what their formulas give, and the ${translation.stale ? "formulas" : "values"} were used. Recalculate the sheet.`,
    ),
    ...about(
      calculator.takenOnTrust,
      (cells) => `The saved values of ${cells} were used, though the workbook is due to be recalculated.`,
    ),
    ...(isRelaxed ? ["Integer constraints were ignored, as the saved model asks."] : []),
    ...(saved.assumptions ?? []),
  ];
}

/** The value of a side with the variables as they stand in the sheet. */
export function currentOf(amount: Amount): number {
  return amount instanceof Form ? tidy(amount.current, amount.size) : amount;
}

/** How the answer that the sheet already holds falls short. Blank or zero variables are no answer. */
export function savedAnswerNotes(
  { model, variables, objective, constraints, saved }: Translation,
  plan: SolvedPlan,
): string[] {
  if (variables.every(({ original }) => original === 0)) return [];
  const fits = variables.every(({ original }, j) => {
    const isWhole = !model.integer[j] || Math.abs(original - Math.round(original)) <= 1e-5;
    return isWhole && holds(original, ">=", model.lower[j]) && holds(original, "<=", model.upper[j]);
  });
  if (
    !fits ||
    !constraints.every(({ left, relation, right }) => holds(currentOf(left.amount), relation, currentOf(right.amount)))
  ) {
    return ["The values that were saved in the sheet do not meet the constraints."];
  }
  if (!objective || saved.goal === "value") return [];
  const before = currentOf(objective.amount);
  if (minimisingSign(model.sense) * (before - plan.objective) <= 1e-6 * Math.max(1, Math.abs(before))) return [];
  const cause = hasIntegers(model) ? " By default, Excel's Solver stops within 1% of the best." : "";
  return [`The saved answer, ${inWords(before)}, was not optimal: this plan gives ${inWords(plan.objective)}.${cause}`];
}
