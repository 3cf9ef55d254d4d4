// What a planner should know about a model that can be solved as saved, but may not be what was meant.
import { Form } from "../model/expression/form";
import { listed } from "../model/wording";
import type { Calculator } from "./formula/calculator";
import { type Slot, slotAddress } from "./formula/sheet";
import type { Translation } from "./translation";

const STALE = "The saved model may be stale.";

export function warningsOf(translation: Omit<Translation, "notes" | "spills">, calculator: Calculator): string[] {
  const { book, sheet, saved, objective, constraints, variables, model, nonlinear } = translation;
  const fixed = constraints
    .filter(({ left, right }) => !(left.amount instanceof Form || right.amount instanceof Form))
    .map(({ left }) => left.slot);
  const isIdle =
    objective &&
    saved.goal !== "value" &&
    (nonlinear ? typeof objective.amount === "number" : model.costs.every((cost) => cost === 0));
  const idleness =
    objective && book.valueOf(objective.slot) === null ? "is blank" : "does not depend on the variable cells";
  const isRelaxed = saved.ignoreIntegers && variables.some(({ kind }) => kind !== "continuous");
  const isVariable = new Set(variables.map(({ slot }) => slot));
  const inputs = [...book.changes.keys()].filter((slot) => !isVariable.has(slot));
  const inputFormulas = inputs.filter((slot) => slot.source);
  const variableFormulas = [...isVariable].filter((slot) => slot.source);
  const used = translation.stale ? "formulas" : "values";

  const warnings: string[] = [];
  const warn = (slots: Iterable<Slot>, warning: (cells: string) => string) => {
    const addresses = Array.from(new Set(slots), (slot) => slotAddress(slot, sheet));
    if (addresses.length > 0) warnings.push(warning(listed(addresses, "and", 5)));
  };
  warn(translation.unread, (cells) => `The model does not use ${cells}, so what was set there changes nothing.`);
  warn(inputFormulas, (cells) => `What was set takes the place of the formulas in ${cells}.`);
  warn(
    isIdle ? [objective.slot] : [],
    (cell) => `The objective ${cell} ${idleness}, so any plan that meets the constraints is optimal. ${STALE}`,
  );
  warn(fixed, (cells) => `The constraints on ${cells} do not depend on the variable cells. ${STALE}`);
  warn(variableFormulas, (cells) => `The plan takes the place of the formulas in the variable cells ${cells}.`);
  warn(
    calculator.outOfDate,
    (cells) =>
      `The saved values of ${cells} are not what their formulas give, and the ${used} were used. Recalculate the sheet.`,
  );
  warn(
    calculator.takenOnTrust,
    (cells) => `The saved values of ${cells} were used, though the workbook is due to be recalculated.`,
  );
  if (isRelaxed) warnings.push("Integer constraints were ignored, as the saved model asks.");
  return [...warnings, ...(saved.assumptions ?? [])];
}
