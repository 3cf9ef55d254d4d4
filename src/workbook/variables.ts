import { badInput } from "../model/errors";
import { requireWithin } from "../model/limits";
import { type ModelBuilder, ones } from "../model/model-builder";
import { asLimit } from "../model/status";
import { positionOf } from "./faults";
import type { Book } from "./formula/book";
import { type Slot, slotAddress } from "./formula/sheet";
import type { SavedModel } from "./saved-model";
import type { Comparison, ModelSides } from "./sides";

/** Cells that must all differ, over all such constraints. n of them take n² binary variables. */
export const MOST_ALL_DIFFERENT = 300;

export interface VariableCell {
  readonly slot: Slot;
  /** Its place in the linear model. */
  readonly index: number;
  /** What the sheet holds now, or the start that was set. A blank or text is 0. */
  readonly original: number;
  kind: "continuous" | "integer" | "binary" | "alldifferent";
  /** Absent until a constraint gives one. */
  lower?: number;
  upper: number;
}

export function variableCell(book: Book, slot: Slot, index: number): VariableCell {
  const saved = book.valueOf(slot);
  return { slot, index, original: typeof saved === "number" ? saved : 0, kind: "continuous", upper: Infinity };
}

/** Like Solver, takes a variable cell compared with a constant as a bound. Returns whether it was one. */
export function takeAsBound(
  { left, relation, right }: Comparison,
  variables: ReadonlyMap<Slot, VariableCell>,
): boolean {
  const variable = variables.get(left.slot);
  if (!variable || relation === "=" || typeof right.amount !== "number") return false;
  if (relation === "<=") variable.upper = Math.min(variable.upper, asLimit(right.amount));
  else variable.lower = Math.max(variable.lower ?? -Infinity, asLimit(right.amount));
  return true;
}

/** Applies the integer, binary and all-different constraints. Returns each group of cells that must differ. */
export function applyKinds(
  saved: SavedModel,
  sides: ModelSides,
  variables: ReadonlyMap<Slot, VariableCell>,
): VariableCell[][] {
  const groups: VariableCell[][] = [];
  saved.constraints.forEach(({ left, relation }, i) => {
    if (relation !== "integer" && relation !== "binary" && relation !== "alldifferent") return;
    const cells = [...new Set(sides.slots(left, `Constraint ${i + 1}`))].map((slot) => {
      const variable = variables.get(slot);
      if (variable) return variable;
      const address = slotAddress(slot, sides.sheet);
      const message = `Constraint ${i + 1} makes ${address} ${relation}, but it is not a variable cell. Add a variable equal to it.`;
      throw badInput(message, positionOf(slot));
    });
    const [least, most] = relation === "binary" ? [0, 1] : [1, cells.length];
    for (const cell of cells) {
      if (relation !== "integer" || cell.kind === "continuous") cell.kind = relation;
      if (relation !== "integer")
        [cell.lower, cell.upper] = [Math.max(cell.lower ?? least, least), Math.min(cell.upper, most)];
    }
    if (relation === "alldifferent") groups.push(cells);
  });
  const pairs = groups.reduce((sum, group) => sum + group.length ** 2, 0);
  requireWithin(
    MOST_ALL_DIFFERENT,
    Math.ceil(Math.sqrt(pairs)),
    "Cells that must all differ",
    "For a round trip, use NET.TOUR.",
  );
  return groups;
}

/** n cells take the values 1 to n, each once: an assignment of cells to values, in binary variables. */
export function addAllDifferent(
  group: readonly VariableCell[],
  nameOf: (slot: Slot) => string,
  integer: boolean,
  builder: ModelBuilder,
) {
  const choices = group.map(({ slot }) =>
    group.map((_, k) => builder.addVariable({ name: `${nameOf(slot)} is ${k + 1}`, upper: 1, integer })),
  );
  group.forEach(({ slot, index }, i) => {
    const value = choices[i].map((choice, k) => [choice, k + 1] as const);
    builder.addConstraint(`${nameOf(slot)} has one value`, ones(choices[i]), "=", 1);
    builder.addConstraint(`${nameOf(slot)} is that value`, [...value, [index, -1]], "=", 0);
    const takers = choices.map((row) => row[i]);
    builder.addConstraint(`all different from ${nameOf(group[0].slot)}: one is ${i + 1}`, ones(takers), "=", 1);
  });
}
