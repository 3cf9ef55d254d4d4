// The sheet as it stands under a plan, worked out in plain numbers from its own formulas. This checks the linear model
// against the sheet at the one point that matters, and gives the values that a solved file stores.
import type { CellEdit } from "../formats/xlsx/patch";
import { SheetplexError } from "../model/errors";
import type { Relation } from "../model/linear";
import { inWords, tidy } from "../model/numbers";
import { ONE_SUM, rowTotals } from "../model/products";
import type { SolvedPlan } from "../model/solution";
import { cellInWords } from "./faults";
import { type Book, savedValue, type Slot } from "./formula/book";
import { Calculator } from "./formula/calculator";
import { constantOf } from "./formula/form";
import { Trait } from "./formula/frame";
import { type Constant, Refusal, stored } from "./formula/values";
import { ModelSides } from "./sides";
import type { Translation } from "./translate";

export type Assignment = readonly (readonly [Slot, number])[];

export interface Recalculation {
  readonly objective: number | undefined;
  /** For each of the translation's constraints. */
  readonly sides: readonly (readonly [left: number, right: number, sizeOfTerms: number])[];
}

/** Solver's precision, and what rounding may add. `size` is that of the terms behind the value. */
export function allowance(value: number, size: number): number {
  return 1e-6 * Math.max(1, Math.abs(value)) + 1e-9 * size;
}

export function holds(left: number, relation: Relation, right: number, size = 0): boolean {
  const excess = relation === "=" ? Math.abs(left - right) : relation === "<=" ? left - right : right - left;
  return excess <= allowance(left, size);
}

export function assignmentOf({ variables }: Translation, values: ArrayLike<number>): Assignment {
  return variables.map(({ slot, index }) => [slot, values[index]]);
}

export function calculatorFor(book: Book, assignment: Assignment, stale: boolean): Calculator {
  const traits = Trait.dependsOnVariables | Trait.uncheckable;
  return new Calculator(book, new Map(assignment.map(([slot, value]) => [slot, { value, traits }])), stale);
}

export function recalculate(
  { saved, model, constraints }: Translation,
  plan: SolvedPlan,
  calculator: Calculator,
): Recalculation {
  const sides = new ModelSides(calculator, saved);
  const objective = sides.objective();
  const { sizes } = rowTotals(model, plan.values);
  return {
    objective: objective && constantOf(objective.amount),
    sides: sides.comparisons().map(({ left, right }, i) => {
      const size = sizes[constraints[i].row ?? -1] ?? 0;
      return [tidy(constantOf(left.amount), ONE_SUM * size), tidy(constantOf(right.amount)), size];
    }),
  };
}

/** Where the sheet's formulas do not bear a plan out, if anywhere. */
export function discrepancy(translation: Translation, plan: SolvedPlan, sheet: Recalculation): string | undefined {
  const { model, objective, constraints } = translation;
  const broken = sheet.sides.findIndex(([left, right, size], i) => !holds(left, constraints[i].relation, right, size));
  if (broken >= 0) {
    const { left, relation } = constraints[broken];
    return `${cellInWords(left.slot, translation.sheet)} is ${sheet.sides[broken].slice(0, 2).map(inWords).join(`, and must be ${relation} `)}`;
  }
  const size = model.costs.reduce((sum, cost, j) => sum + Math.abs(cost * plan.values[j]), 0);
  if (!objective || sheet.objective === undefined || holds(sheet.objective, "=", plan.objective, size))
    return undefined;
  return `${cellInWords(objective.slot, translation.sheet)} is ${inWords(sheet.objective)}, not ${inWords(plan.objective)}`;
}

/** The variable cells, and every saved value that changes with them. What is beyond us, or our limits, is left to Excel. */
export function editsFor(assignment: Assignment, calculator: Calculator): CellEdit[] {
  const at = ({ sheet, row, column }: Slot) => ({ sheet: sheet.name, row, column });
  const variables = new Map(assignment);
  const edits: CellEdit[] = [...variables].map(([slot, value]) => ({ ...at(slot), value }));
  for (const sheet of calculator.book.sheets) {
    sheet.forEachSlot((slot) => {
      if (!slot.source || variables.has(slot)) return;
      try {
        const { value, traits } = calculator.run(sheet, () => calculator.outcomeOf(slot));
        const changed = traits & Trait.dependsOnVariables && value !== savedValue(slot);
        if (changed) edits.push({ ...at(slot), value: stored(value as Constant), cached: true });
      } catch (error) {
        if (!(error instanceof Refusal || error instanceof SheetplexError)) throw error;
        if (savedValue(slot) !== undefined) edits.push({ ...at(slot), cached: true });
      }
    });
  }
  return edits;
}
