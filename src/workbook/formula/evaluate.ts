// Walks a formula's tree. The same walk serves numbers and forms, since a variable cell simply reads as a form.
import type { Place } from "../../formats/snapshot";
import { across } from "./choices";
import type { Frame } from "./frame";
import { FUNCTIONS } from "./functions";
import type { SheetFunction } from "./functions/signature";
import { isArithmetic, operate } from "./operators";
import { combined, rangeReference, sheetsNamed, tableReference } from "./references";
import type { Node } from "./syntax";
import {
  caught,
  CellError,
  Reference,
  Refusal,
  type Scalar,
  Table,
  type Value,
  VariesError,
  WRONG_KIND,
} from "./values";

/** Names defined by other names. */
export const MOST_NAME_DEPTH = 20;

export interface Scope {
  readonly frame: Frame;
  /** How far relative references have moved from where the formula was written. */
  readonly shift: Place;
  /** Ranges are worked on cell by cell, as in an array formula. */
  readonly arrays: boolean;
  /** What LET has named, in lower case. */
  readonly locals?: ReadonlyMap<string, Value>;
  /** The defined names being expanded. */
  readonly within?: readonly unknown[];
}

/** An error such as #N/A is a value like any other. Only a `Refusal` is thrown. */
export function evaluate(node: Node | undefined, scope: Scope): Value {
  if (!node) return null;
  return node.kind === "constant" ? node.value : caught(() => valueOf(node, scope));
}

/** What a name stands for. Its relative references are written as seen from A1. */
export function definitionOf(node: Node & { kind: "name" }, scope: Scope): [Node, Scope] | undefined {
  const { frame, within = [] } = scope;
  const { book } = frame.around;
  const name = book.name(node.name, node.sheet ? sheetsNamed(node.sheet, book)[0] : frame.sheet);
  if (!name) return book.table(node.name) && [{ kind: "table", table: node.name, columns: [], sections: [] }, scope];
  if (within.includes(name) || within.length >= MOST_NAME_DEPTH) {
    throw new Refusal("invalid", `the name ${name.name} is circular, or goes through over ${MOST_NAME_DEPTH} others`);
  }
  frame.around.spend(name.formula.length);
  return [book.syntax.parse(name.formula), { frame, shift: frame.place, arrays: true, within: [...within, name] }];
}

function valueOf(node: Exclude<Node, { kind: "constant" }>, scope: Scope): Value {
  const { frame } = scope;
  const { book } = frame.around;
  switch (node.kind) {
    case "array":
      return new Table(node.rows.length, node.rows[0].length, (row, column) => node.rows[row][column]);
    case "range":
      return rangeReference(node, book, frame.sheet, scope.shift);
    case "table":
      return tableReference(node, book, frame.sheet, frame.place);
    case "link":
      throw new Refusal("unsupported", `it reads ${node.text} in another workbook`);
    case "name": {
      const local = scope.locals?.get(node.name.toLowerCase());
      if (local !== undefined) return local;
      const definition = definitionOf(node, scope);
      return definition ? evaluate(...definition) : CellError.of("#NAME?");
    }
    case "chain":
      return node.operators.reduce(
        (left: Value, operator, i) =>
          caught(() => applied(operator, left, evaluate(node.operands[i + 1], scope), scope)),
        evaluate(node.operands[0], scope),
      );
    case "call":
      return node.name === "LET" ? withLocals(node.args, scope) : called(node.name, node.args, scope);
  }
}

function applied(operator: string, left: Value, right: Value, { frame, arrays }: Scope): Value {
  if (":, ".includes(operator)) {
    if (left instanceof Reference && right instanceof Reference) return combined(operator, left, right);
    throw left instanceof CellError ? left : right instanceof CellError ? right : WRONG_KIND;
  }
  if (!isArithmetic(operator)) frame.subtle = true;
  try {
    return frame.lifted([left, right], arrays, ([a, b]) => operate(operator, a, b));
  } catch (error) {
    throw error instanceof VariesError
      ? new Refusal("opaque", "it makes text of an amount that depends on the variable cells")
      : error;
  }
}

function withLocals(args: readonly (Node | undefined)[], outer: Scope): Value {
  const locals = new Map(outer.locals);
  const scope = { ...outer, locals, arrays: true };
  for (let i = 0; i + 2 < args.length; i += 2) {
    const name = args[i];
    if (name?.kind !== "name") throw WRONG_KIND;
    locals.set(name.name.toLowerCase(), evaluate(args[i + 1], scope));
  }
  return evaluate(args[args.length - 1], scope);
}

function called(name: string, args: readonly (Node | undefined)[], scope: Scope): Value {
  const definition = FUNCTIONS.get(name);
  if (!definition) throw new Refusal("unsupported", `it uses ${name}, which is not supported`);
  if (args.length < definition.least || args.length > definition.most) {
    throw new Refusal("unsupported", `it gives ${name} a number of arguments that is not supported`);
  }
  if (!definition.plain) scope.frame.subtle = true;
  try {
    return run(definition, args, scope);
  } catch (error) {
    throw error instanceof VariesError
      ? new Refusal("opaque", `${name} is given an amount that depends on the variable cells`)
      : error;
  }
}

function run(definition: SheetFunction, args: readonly (Node | undefined)[], scope: Scope): Value {
  const { frame, arrays } = scope;
  if ("choose" in definition) {
    const deferred = args.map((arg) => () => evaluate(arg, scope));
    return definition.choose(deferred, frame, arrays);
  }
  const kinds = args.map((_, i) => definition.kindOf(i));
  const values = args.map((arg, i) =>
    evaluate(arg, kinds[i] === "array" && !arrays ? { ...scope, arrays: true } : scope),
  );
  const singles = values.filter((_, i) => kinds[i] === "one");
  const calculate = (scalars: readonly Scalar[]) => {
    let next = 0;
    const given = values.map((value, i) => (kinds[i] === "one" ? scalars[next++] : value));
    return definition.calculate(given, frame);
  };
  return frame.lifted(singles, arrays, (scalars) =>
    definition.takesChoices ? calculate(scalars) : across(scalars, calculate, frame),
  );
}
