// A sheet's model whose forms are not all linear.
import { NonlinearError } from "../formats/model-file";
import { unlessInvalid } from "../model/errors";
import { type Amount, atomsIn, type Form, graphOf, isLinear } from "../model/expression/form";
import { difference, opaque } from "../model/expression/operations";
import { type Constraint, type NonlinearModel, rootsOf } from "../model/nonlinear";
import { asLimit } from "../model/status";
import { cellInWords, positionOf } from "./faults";
import type { Book } from "./formula/book";
import { slotAddress } from "./formula/sheet";
import { calculatorFor, holds } from "./recalculation";
import type { SavedModel } from "./saved-model";
import { ModelSides, type Recalculated } from "./sides";
import type { ConstraintCell, Translation } from "./translation";
import type { VariableCell } from "./variables";

/** Operations that cancel, or that are multiplied by 0, leave an amount linear. */
export function isNonlinear(amount: Amount): boolean {
  return !isLinear(amount) && atomsIn(amount).some(([atom]) => atom.operation);
}

export function nonlinearModel(
  parts: Pick<Translation, "saved" | "sheet" | "variables" | "groups" | "objective" | "constraints">,
): NonlinearModel {
  const { saved, sheet, variables, groups, objective, constraints } = parts;
  const rows = constraints.filter(({ row }) => row !== undefined);
  return {
    sense: saved.goal === "min" ? "min" : "max",
    objective: saved.goal === "value" ? saved.target : (objective?.amount ?? 0),
    variableNames: variables.map(({ slot }) => slotAddress(slot, sheet)),
    lower: Float64Array.from(variables, ({ lower }) => lower ?? (saved.nonNegative ? 0 : -Infinity)),
    upper: Float64Array.from(variables, ({ upper }) => upper),
    integer: Uint8Array.from(variables, ({ kind }) => Number(kind !== "continuous" && !saved.ignoreIntegers)),
    constraints: rows.map((cell) => constraintOf(cell, slotAddress(cell.left.slot, sheet))),
    permutations: saved.ignoreIntegers ? [] : groups.map((group) => group.map(({ index }) => index)),
  };
}

function constraintOf({ left, relation, right }: ConstraintCell, name: string): Constraint {
  const limit = typeof right.amount === "number" ? asLimit(right.amount) : 0;
  const body = typeof right.amount === "number" ? left.amount : difference(left.amount, right.amount);
  // Two constants need only agree to Solver's precision.
  if (typeof body === "number" && holds(body, relation, limit))
    return { name, body, lower: -Infinity, upper: Infinity };
  return { name, body, lower: relation === "<=" ? -Infinity : limit, upper: relation === ">=" ? Infinity : limit };
}

/**
 * For a side whose formulas make text of the variables, or pick ranges by them: an amount that recalculates the sheet
 * in plain numbers at every point. It is far slower than a form, and nothing can be proved of it.
 */
export function recalculating(
  { book, saved, stale }: { readonly book: Book; readonly saved: SavedModel; readonly stale: boolean },
  variables: readonly VariableCell[],
  forms: readonly Form[],
): Recalculated {
  return (read) => {
    const at = (values: readonly number[]) => {
      const assignment = variables.map(({ slot, index }) => [slot, values[index]] as const);
      return read(new ModelSides(calculatorFor(book, assignment, stale), saved, { takesErrors: true })) as number;
    };
    // What cannot be calculated at all is refused by name now. Later, it is just a point to avoid.
    at(variables.map(({ original }) => original));
    const calculate = (values: number[]) => unlessInvalid(() => at(values), NaN);
    return opaque(calculate, forms, { isCostly: true });
  };
}

/** The place of a form, as in `D7 (=B4*C4)`. */
export function formInWords(form: Form, { originOf, sheet }: Translation): string {
  const slot = originOf(form);
  return slot ? cellInWords(slot, sheet) : "A formula in the model";
}

/** The first thing that keeps a model from being linear. */
export function firstOperation({ nonlinear }: Translation): Form | undefined {
  return nonlinear && graphOf(rootsOf(nonlinear)).find(({ operation }) => operation);
}

/** For what can be done with a linear model only. */
export function requireLinear(translation: Translation, purpose: string): void {
  const form = firstOperation(translation);
  if (!form) return;
  const slot = translation.originOf(form);
  throw new NonlinearError(`${formInWords(form, translation)} is not linear, and ${purpose}`, slot && positionOf(slot));
}
