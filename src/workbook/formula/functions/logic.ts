import type { Frame } from "../frame";
import { operate } from "../operators";
import {
  CellError,
  NOT_AVAILABLE,
  Reference,
  type Scalar,
  Table,
  truthOf,
  type Value,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { type FunctionTable, type SheetFunction, taking } from "./signature";
import { isAmount } from "./sums";

/** Gives the value of the argument at an index, or `undefined` past the last. */
type Argument = (index: number) => Value | undefined;

/**
 * A function that picks among its arguments by its first. Those not picked are never evaluated, so they may be nonlinear.
 * With an array for a selector it picks cell by cell, and the answer is as large as the largest argument picked.
 */
function choosing(least: number, most: number, pick: (selector: Scalar, argument: Argument) => Value): SheetFunction {
  const choose = (args: readonly (() => Value)[], frame: Frame, arrays: boolean): Value => {
    const known: Value[] = [];
    const argument: Argument = (index) => (index < args.length ? (known[index] ??= args[index]()) : undefined);
    const selector = frame.lifted([args[0]()], arrays, ([scalar]) => scalar);
    if (!(selector instanceof Table)) return pick(frame.scalar(selector), argument);
    // The first pass only finds which arguments are needed.
    frame.computed(selector.rows, selector.columns, (row, column) => (pick(selector.at(row, column), argument), null));
    const needed = [...known.keys()].filter((index) => index in known);
    const tables = new Map(needed.map((index) => [index, frame.table(known[index])]));
    const most = (size: "rows" | "columns") =>
      Math.max(selector[size], ...[...tables.values()].map((table) => table[size]));
    return frame.computed(most("rows"), most("columns"), (row, column) =>
      pick(selector.stretchedAt(row, column), (index) => tables.get(index)?.stretchedAt(row, column)),
    );
  };
  return { least, most, choose };
}

function truthsIn(args: readonly (Value | undefined)[], frame: Frame): boolean[] {
  const truths: boolean[] = [];
  for (const arg of args) {
    if (!(arg instanceof Table || arg instanceof Reference)) truths.push(truthOf(arg));
    else frame.forEachIn(arg, (item) => item !== null && typeof item !== "string" && truths.push(truthOf(item)));
  }
  if (truths.length === 0) throw WRONG_KIND;
  return truths;
}

function asking(holds: (value: Value | undefined) => boolean): SheetFunction {
  return taking("one", ([value]) => holds(value));
}

export const LOGIC_FUNCTIONS: FunctionTable = {
  IF: choosing(2, 3, (test, argument) => {
    const value = argument(truthOf(test) ? 1 : 2);
    return value === undefined ? false : value;
  }),
  IFERROR: choosing(2, 2, (value, argument) => (value instanceof CellError ? argument(1) : value) ?? 0),
  IFNA: choosing(2, 2, (value, argument) => (value === NOT_AVAILABLE ? argument(1) : value) ?? 0),
  CHOOSE: choosing(2, Infinity, (index, argument) => {
    const value = wholeOf(index) >= 1 ? argument(wholeOf(index)) : undefined;
    return value === undefined ? WRONG_KIND : value;
  }),
  IFS: taking("... one one", (args) => {
    const at = args.findIndex((test, i) => i % 2 === 0 && truthOf(test));
    return at < 0 ? NOT_AVAILABLE : (args[at + 1] ?? null);
  }),
  SWITCH: taking("one ... one one", ([value, ...cases], frame) => {
    const equals = (other: Value | undefined) => operate("=", frame.scalar(value ?? null), frame.scalar(other ?? null));
    const at = cases.findIndex((other, i) => i % 2 === 0 && i + 1 < cases.length && equals(other));
    return at < 0 && cases.length % 2 === 0 ? NOT_AVAILABLE : (cases[at < 0 ? cases.length - 1 : at + 1] ?? null);
  }),
  AND: taking("... range", (args, frame) => truthsIn(args, frame).every(Boolean)),
  OR: taking("... range", (args, frame) => truthsIn(args, frame).some(Boolean)),
  XOR: taking("... range", (args, frame) => truthsIn(args, frame).filter(Boolean).length % 2 === 1),
  NOT: asking((value) => !truthOf(value)),
  TRUE: taking("", () => true),
  FALSE: taking("", () => false),
  NA: taking("", () => NOT_AVAILABLE),
  ISNUMBER: asking(isAmount),
  ISTEXT: asking((value) => typeof value === "string"),
  ISNONTEXT: asking((value) => typeof value !== "string"),
  ISLOGICAL: asking((value) => typeof value === "boolean"),
  ISBLANK: asking((value) => value === null),
  ISERROR: asking((value) => value instanceof CellError),
  ISERR: asking((value) => value instanceof CellError && value !== NOT_AVAILABLE),
  ISNA: asking((value) => value === NOT_AVAILABLE),
  ISEVEN: asking((value) => wholeOf(value) % 2 === 0),
  ISODD: asking((value) => wholeOf(value) % 2 !== 0),
  N: taking("one", ([value]) => (isAmount(value) || value instanceof CellError ? value : Number(value === true))),
};
