// Calculates cells on demand, each once, tracing back from whatever is asked for: time is linear in the cells reached.
import type { Size } from "../../formats/snapshot";
import { requireWithin } from "../../model/limits";
import { inWords } from "../../model/numbers";
import { type Book, savedValue } from "./book";
import type { Sheet, Slot } from "./sheet";
import { formsOf } from "./choices";
import { mayDependOnVariables } from "./dependence";
import { evaluate, type Scope } from "./evaluate";
import { Form, graphOf } from "../../model/expression/form";
import { Frame, type Outcome, type Surroundings, Trait } from "./frame";
import type { Node } from "./syntax";
import { caught, CellError, Choice, type Constant, Refusal, type Scalar, stored, Table, type Value } from "./values";

/** Cells read by all the formulas of one model. Terms in the variables, and cells of arrays, count for more. */
const MOST_CELL_READS = 200_000_000;

/** Past this many cells waiting on one another, the call stack is unwound into a list, so chains may be any length. */
const DEEPEST = 12;

const UNWIND = new Error("unwind");
const ORIGIN = { row: 0, column: 0 };

/** A plain formula disagrees with its saved value, so none of the workbook's saved values can be relied on. */
export class StaleValuesError extends Error {
  constructor(readonly slot: Slot) {
    super("The workbook's saved values are out of date.");
  }
}

export class Calculator implements Surroundings {
  readonly memory = new Map<string, Outcome<unknown>>();
  readonly extent: Size;
  /** Cells that do not depend on the variables, and whose saved values are not what their formulas give. */
  readonly outOfDate: Slot[] = [];
  /** Cells whose saved values had to serve, although the workbook says that they may be out of date. */
  readonly takenOnTrust: Slot[] = [];
  readonly changesRead = new Set<Slot>();
  /** For each formula that hides its spill, the cells that were read and that it may fill. */
  readonly spillsRead = new Map<Slot, Set<Slot>>();
  private readonly outcomes = new Map<Slot, Outcome | Refusal>();
  /** Formulas that have begun and not ended, in order. Meeting one again is a circular reference. */
  private readonly begun = new Set<Slot>();
  private readonly waiting: Slot[] = [];
  private depth = 0;
  private reads = 0;

  constructor(
    readonly book: Book,
    /** What the variable cells read as: forms to find a model, or numbers to recalculate a plan. */
    private readonly variables: ReadonlyMap<Slot, Outcome> = new Map(),
    /** Calculate constants afresh, and take a saved value only where there is no other. */
    private readonly stale = Boolean(book.snapshot.stale),
  ) {
    const most = (size: keyof Size) => book.sheets.reduce((extent, sheet) => Math.max(extent, sheet[size]), 0) + 1;
    this.extent = { rows: most("rows"), columns: most("columns") };
  }

  /** The only way in. `work` may be run several times, each getting further than the last. */
  run<Result>(sheet: Sheet, work: (scope: Scope) => Result): Result {
    for (;;) {
      try {
        this.depth = 0;
        while (this.waiting.length > 0) this.finish(this.waiting[this.waiting.length - 1]);
        return work({ frame: new Frame(this, sheet, ORIGIN), shift: ORIGIN, arrays: true });
      } catch (error) {
        if (error === UNWIND) continue;
        this.begun.clear();
        this.waiting.length = 0;
        throw error;
      }
    }
  }

  outcomeOf(slot: Slot): Outcome {
    const { source } = slot;
    const { changes } = this.book;
    if (changes.size > 0 && changes.has(slot) && !this.variables.has(slot)) {
      this.changesRead.add(slot);
      return { value: changes.get(slot) ?? null, traits: Trait.changed | Trait.uncheckable };
    }
    let outcome = this.variables.get(slot) ?? (source && this.outcomes.get(slot));
    if (!outcome) {
      slot.spillers?.forEach((formula) =>
        this.spillsRead.set(formula, (this.spillsRead.get(formula) ?? new Set<Slot>()).add(slot)),
      );
      if (!source) return { value: savedValue(slot) ?? null, traits: 0 };
      if (this.begun.has(source)) throw new Refusal("invalid", "it is part of a circular reference");
      this.begun.add(source);
      this.waiting.push(source);
      if (++this.depth > DEEPEST) throw UNWIND;
      this.finish(source);
      this.depth--;
      outcome = this.outcomes.get(slot) ?? { value: null, traits: 0 };
    }
    if (outcome instanceof Refusal) throw outcome;
    return outcome;
  }

  /** The cell whose own formula made a form. Cells end in order, so it is the first that holds it. */
  originOf(form: Form): Slot | undefined {
    for (const [slot, outcome] of this.outcomes) {
      const value = outcome instanceof Refusal ? null : outcome.value;
      const forms = value instanceof Choice ? formsOf(value) : value instanceof Form ? [value] : [];
      if (forms.some(({ age }) => age >= form.age) && graphOf(forms).includes(form)) return slot;
    }
    return undefined;
  }

  spend(cells: number): void {
    requireWithin(MOST_CELL_READS, (this.reads += cells), "Cells read by the formulas", "Give them smaller ranges.");
  }

  /** Calculates the formula that is last in line, and records the outcome of each cell that it fills. */
  private finish(source: Slot): void {
    const slots = this.filledBy(source);
    let outcomes: Outcome[] | Refusal;
    try {
      outcomes = this.calculate(source, slots);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      error.slot ??= source;
      outcomes = error;
    }
    slots.forEach((slot, i) => this.outcomes.set(slot, outcomes instanceof Refusal ? outcomes : outcomes[i]));
    this.begun.delete(source);
    this.waiting.pop();
  }

  private filledBy(source: Slot): Slot[] {
    const array = source.cell?.array;
    if (!array) return [source];
    const at = (i: number) => ({
      row: source.row + Math.floor(i / array.columns),
      column: source.column + (i % array.columns),
    });
    const slots = Array.from({ length: array.rows * array.columns }, (_, i) => source.sheet.slot(at(i)));
    return slots.filter((slot) => !this.variables.has(slot));
  }

  private calculate(source: Slot, slots: readonly Slot[]): Outcome[] {
    const { formula = "", sharedFrom = source, array } = source.cell ?? {};
    const frame = new Frame(this, source.sheet, { row: source.row, column: source.column, ...array });
    const shift = { row: source.row - sharedFrom.row, column: source.column - sharedFrom.column };
    const scope = { frame, shift, arrays: Boolean(array ?? this.book.snapshot.dynamicArrays) };
    const tree = this.book.syntax.parse(formula);
    let values: Scalar[];
    try {
      values = spread(evaluate(tree, scope), scope, slots);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind !== "unsupported" || error.slot) throw error;
      return this.savedOutcomes(slots, tree, scope, error);
    }
    if (frame.subtle && frame.readBlankVariable) frame.traits |= Trait.uncheckable;
    return slots.map((slot, i) => {
      const value = this.reconciled(slot, values[i], tree, scope);
      return { value, traits: frame.traits, origin: value instanceof CellError ? frame.errorOrigin : undefined };
    });
  }

  private savedOutcomes(slots: readonly Slot[], tree: Node, scope: Scope, refusal: Refusal): Outcome[] {
    if (mayDependOnVariables(tree, scope)) throw refusal;
    if (savedValue(slots[0]) === undefined) {
      throw new Refusal(
        "unsupported",
        `${refusal.message}, and the file has no value for it. Open and save it in Excel`,
      );
    }
    if (this.stale) this.takenOnTrust.push(slots[0]);
    return slots.map((slot) => ({ value: savedValue(slot) ?? null, traits: 0 }));
  }

  /** Holds what we make of a formula against the sheet's own value for it. */
  private reconciled(slot: Slot, value: Scalar, tree: Node, scope: Scope): Scalar {
    const { frame } = scope;
    const saved = savedValue(slot);
    const depends = frame.traits & Trait.dependsOnVariables;
    if (saved === undefined || frame.traits & Trait.uncheckable) return value;
    // These have no value of their own to compare. A pass in plain numbers checks their cells.
    if (value instanceof Choice || (value instanceof Form && !value.isLinear)) return value;
    if (agrees(value, saved)) return depends ? value : saved;
    if (this.stale) {
      if (!depends) this.outOfDate.push(slot);
      return value;
    }
    if (!depends && !mayDependOnVariables(tree, scope)) {
      this.outOfDate.push(slot);
      return saved;
    }
    if (!frame.subtle) throw new StaleValuesError(slot);
    const ours = shown(value instanceof Form ? value.current : value);
    throw new Refusal(
      "disagrees",
      `it works out here to ${ours}, but the sheet has ${shown(saved)}. Recalculate the sheet`,
    );
  }
}

/** A formula's result in each cell that it fills. A formula never gives a blank. */
function spread(result: Value, { frame, arrays }: Scope, slots: readonly Slot[]): Scalar[] {
  const table = arrays ? caught(() => frame.table(result)) : frame.scalar(result);
  const { row, column } = frame.place;
  return slots.map(
    (slot) => (table instanceof Table ? table.stretchedAt(slot.row - row, slot.column - column) : table) ?? 0,
  );
}

function agrees(value: Constant | Form, saved: Constant): boolean {
  const [number, size] = value instanceof Form ? [value.current, value.size] : [value, 0];
  if (typeof number !== "number") return value === saved || (value instanceof CellError && saved instanceof CellError);
  return typeof saved === "number" && Math.abs(number - saved) <= 1e-7 * Math.max(size, Math.abs(saved), 0.01);
}

function shown(value: Constant): string {
  return typeof value === "number" ? inWords(value) : JSON.stringify(stored(value) ?? "");
}
