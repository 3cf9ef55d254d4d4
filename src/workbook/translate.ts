// Turns a sheet's saved model into a linear one, symbolically: each formula is read once, and nothing is recalculated.
import { asLimit } from "../formats/model-file";
import { badInput } from "../model/errors";
import type { LinearModel } from "../model/linear";
import { ModelBuilder } from "../model/model-builder";
import { tidy } from "../model/numbers";
import { cellInWords, positionOf } from "./faults";
import { type Book, savedValue, type Sheet, type Slot, slotAddress } from "./formula/book";
import { Calculator, StaleValuesError } from "./formula/calculator";
import { type Amount, constantOf, Form, Sum, termsIn } from "./formula/form";
import { type Outcome, Trait } from "./formula/frame";
import type { Region } from "./formula/values";
import type { SavedModel } from "./saved-model";
import { defineForms, longSharedForms } from "./shared-forms";
import { type Comparison, ModelSides, type Side, slotsOf } from "./sides";
import { addAllDifferent, applyKinds, takeAsBound, type VariableCell, variableCell } from "./variables";
import { warningsOf } from "./warnings";

/** Solver's own precision. Two constants this close satisfy a constraint between them. */
const PRECISION = 1e-6;

export interface ConstraintCell extends Comparison {
  /** Its row in the linear model. Absent for a bound on a variable. */
  readonly row?: number;
}

export interface Translation {
  readonly book: Book;
  readonly sheet: Sheet;
  readonly saved: SavedModel;
  /** Its first variables are the variable cells. Any others are helpers. */
  readonly model: LinearModel;
  readonly regions: readonly Region[];
  readonly variables: readonly VariableCell[];
  readonly objective: Required<Side> | undefined;
  readonly constraints: readonly ConstraintCell[];
  /** Saved values were calculated afresh. */
  readonly stale: boolean;
  readonly notes: readonly string[];
}

/** Throws a `NonlinearError`, or another `SheetplexError` for a model that is invalid. */
export function translate(book: Book, saved: SavedModel): Translation {
  try {
    return translateOnce(book, saved, Boolean(book.snapshot.stale));
  } catch (error) {
    if (!(error instanceof StaleValuesError)) throw error;
    const translation = translateOnce(book, saved, true);
    const cell = cellInWords(error.slot, translation.sheet);
    const note = `The sheet's value for ${cell} is out of date, so its formulas were calculated afresh.`;
    return { ...translation, notes: [note, ...translation.notes] };
  }
}

function translateOnce(book: Book, saved: SavedModel, stale: boolean): Translation {
  const { regions, variables } = findVariables(book, saved);
  const bySlot = new Map(variables.map((variable) => [variable.slot, variable]));
  const calculator = new Calculator(book, new Map(variables.map((cell) => [cell.slot, outcomeOf(cell)])), stale);
  const sides = new ModelSides(calculator, saved);
  const { sheet } = sides;
  const objective = sides.objective();
  const comparisons = sides.comparisons();
  const bounds = new Set(comparisons.filter((comparison) => takeAsBound(comparison, bySlot)));
  const groups = applyKinds(saved, sides, bySlot);

  const nameOf = (slot: Slot) => slotAddress(slot, sheet);
  const builder = new ModelBuilder();
  const costs = new Map(
    objective && saved.goal !== "value" ? finiteTerms(objective.amount, objective.slot, sheet) : [],
  );
  for (const { slot, index, kind, lower = saved.nonNegative ? 0 : -Infinity, upper } of variables) {
    const integer = kind !== "continuous" && !saved.ignoreIntegers;
    builder.addVariable({ name: nameOf(slot), cost: costs.get(index), lower, upper, integer });
  }
  const constraints = addConstraints(comparisons, bounds, sheet, builder);
  for (const group of groups) addAllDifferent(group, nameOf, !saved.ignoreIntegers, builder);

  const offset = !objective ? 0 : saved.goal === "value" ? saved.target : tidy(constantOf(objective.amount));
  const model = builder.build(saved.goal === "min" ? "min" : "max", offset);
  const translation = { book, sheet, saved, model, regions, variables, objective, constraints, stale };
  return { ...translation, notes: warningsOf(translation, calculator) };
}

function findVariables(book: Book, saved: SavedModel): Pick<Translation, "regions" | "variables"> {
  const role = "The variable cells";
  const regions = ModelSides.bare(book, saved).regions(saved.variables, role);
  if (regions.length === 0)
    throw badInput(`${role} (${saved.variables}) must be cells of the workbook. Select them again.`);
  return { regions, variables: [...new Set(slotsOf(regions, role))].map(variableCell) };
}

function outcomeOf({ slot, index, original }: VariableCell): Outcome {
  const saved = savedValue(slot);
  const traits = Trait.dependsOnVariables | (saved === null || typeof saved === "number" ? 0 : Trait.uncheckable);
  return { value: Form.ofVariable(index, original), traits, blank: saved === null };
}

function addConstraints(
  comparisons: Comparison[],
  bounds: Set<Comparison>,
  sheet: Sheet,
  builder: ModelBuilder,
): ConstraintCell[] {
  const differences = comparisons.map((comparison) =>
    bounds.has(comparison) ? 0 : new Sum().add(comparison.left.amount).add(comparison.right.amount, -1).total(),
  );
  defineForms(longSharedForms(differences.filter((difference) => difference instanceof Form)), builder);
  return comparisons.map((comparison, i) => {
    if (bounds.has(comparison)) return comparison;
    const { left, relation, right } = comparison;
    const terms = finiteTerms(differences[i], left.slot, sheet);
    const [given, taken] = [constantOf(right.amount), constantOf(left.amount)];
    const limit = asLimit(tidy(given - taken, taken && Math.max(Math.abs(given), Math.abs(taken))));
    const name = slotAddress(left.slot, sheet);
    const row = builder.addConstraint(
      name,
      terms,
      relation,
      terms.length === 0 && Math.abs(limit) <= PRECISION ? 0 : limit,
    );
    return { ...comparison, row };
  });
}

function finiteTerms(amount: Amount, slot: Slot, sheet: Sheet): [number, number][] {
  const terms = termsIn(amount);
  if (Number.isFinite(constantOf(amount)) && terms.every(([, coefficient]) => Number.isFinite(coefficient)))
    return terms;
  throw badInput(
    `${cellInWords(slot, sheet)} works out to numbers too large to hold. Change its units.`,
    positionOf(slot),
  );
}
