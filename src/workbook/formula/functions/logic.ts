import type { Amount } from "../../../model/expression/form";
import { allOf, anyOf, floor, not, sum } from "../../../model/expression/operations";
import { either, errorTruth, isNumberTruth, logical, pickedFrom, truthIn } from "../choices";
import type { Frame } from "../frame";
import { operate } from "../operators";
import {
  amountOf,
  caught,
  CellError,
  Choice,
  isAmount,
  NOT_AVAILABLE,
  Reference,
  type Scalar,
  Table,
  type Value,
  varies,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { remainder, truncated } from "./rounding";
import { type Arguments, type FunctionTable, type SheetFunction, taking, takingChoices } from "./signature";

/** Gives the value of the argument at an index, or `undefined` past the last. */
type Argument = (index: number) => Value | undefined;

type Pick = (selector: Scalar, argument: Argument, frame: Frame) => Value;

/**
 * A function that picks among its arguments by its first. Those not picked are never evaluated, so they may be anything.
 * With an array for a selector it picks cell by cell, and the answer is as large as the largest argument picked.
 */
function choosing(least: number, most: number, pick: Pick): SheetFunction {
  const choose = (args: readonly (() => Value)[], frame: Frame, arrays: boolean): Value => {
    const known: Value[] = [];
    const argument: Argument = (index) => (index < args.length ? (known[index] ??= args[index]()) : undefined);
    const selector = frame.lifted([args[0]()], arrays, ([scalar]) => scalar);
    if (!(selector instanceof Table)) return pick(frame.scalar(selector), argument, frame);
    // The first pass only finds which arguments are needed.
    frame.computed(
      selector.rows,
      selector.columns,
      (row, column) => (pick(selector.at(row, column), argument, frame), null),
    );
    const needed = [...known.keys()].filter((index) => index in known);
    const tables = new Map(needed.map((index) => [index, frame.table(known[index])]));
    const most = (size: "rows" | "columns") =>
      Math.max(selector[size], ...[...tables.values()].map((table) => table[size]));
    return frame.computed(most("rows"), most("columns"), (row, column) =>
      pick(selector.stretchedAt(row, column), (index) => tables.get(index)?.stretchedAt(row, column), frame),
    );
  };
  return { least, most, choose };
}

/** In a range, text and blanks are passed over, which is to say that they count as `neutral`. */
function truthsIn(args: Arguments, frame: Frame, neutral: 0 | 1): Amount[] {
  const truths: Amount[] = [];
  const isPassedOver = (item: Scalar) => item === null || typeof item === "string";
  const inRange = (item: Scalar): Amount =>
    item instanceof Choice ? item.asAmount(inRange) : isPassedOver(item) ? neutral : truthIn(item);
  for (const arg of args) {
    if (!(arg instanceof Table || arg instanceof Reference)) truths.push(truthIn(arg));
    else frame.forEachIn(arg, (item) => isPassedOver(item) || truths.push(inRange(item)));
  }
  if (truths.length === 0) throw WRONG_KIND;
  return truths;
}

/** The value after the first truth that holds. Later tests are not looked at once one surely does. */
function firstOf(count: number, truthAt: (k: number) => Amount, valueAt: (k: number) => Value, frame: Frame): Value {
  const from = (k: number): Value =>
    k === count
      ? valueAt(k)
      : either(
          truthAt(k),
          () => valueAt(k),
          () => caught(() => from(k + 1)),
          frame,
        );
  return from(0);
}

/** Once a form holds an error, its kind is lost. The sheet's own recalculation has the last word. */
function catching(catches: (error: CellError) => boolean): Pick {
  return (value, argument, frame) =>
    either(
      errorTruth(value, catches),
      () => argument(1) ?? 0,
      () => value ?? 0,
      frame,
    );
}

function asking(holds: (value: Value | undefined) => boolean): SheetFunction {
  return taking("one", ([value]) => holds(value));
}

function testing(truthFor: (value: Scalar) => Amount): SheetFunction {
  return takingChoices(taking("one", ([value], frame) => logical(truthFor(frame.scalar(value ?? null)))));
}

const isOdd = (amount: Amount) => remainder(truncated(amount), 2);
const anyError = () => true;
const isMissing = (error: CellError) => error === NOT_AVAILABLE;

export const LOGIC_FUNCTIONS: FunctionTable = {
  IF: choosing(2, 3, (test, argument, frame) => {
    const branch = (index: number) => () => {
      const value = argument(index);
      return value === undefined ? false : value;
    };
    return either(truthIn(test), branch(1), branch(2), frame);
  }),
  IFERROR: choosing(2, 2, catching(anyError)),
  IFNA: choosing(2, 2, catching(isMissing)),
  CHOOSE: choosing(2, Infinity, (index, argument, frame) => {
    if (varies(index)) {
      const options: Value[] = [WRONG_KIND];
      for (let value; (value = argument(options.length)) !== undefined;) options.push(value);
      return pickedFrom(floor(amountOf(index)), options, frame);
    }
    const value = wholeOf(index) >= 1 ? argument(wholeOf(index)) : undefined;
    return value === undefined ? WRONG_KIND : value;
  }),
  IFS: takingChoices(
    taking("... one one", (args, frame) => {
      const count = Math.ceil(args.length / 2);
      const valueAt = (k: number) => (k < count ? (args[2 * k + 1] ?? null) : NOT_AVAILABLE);
      return firstOf(count, (k) => truthIn(args[2 * k]), valueAt, frame);
    }),
  ),
  SWITCH: takingChoices(
    taking("one ... one one", ([value, ...cases], frame) => {
      const count = Math.floor(cases.length / 2);
      const equals = (k: number) =>
        truthIn(operate("=", frame.scalar(value ?? null), frame.scalar(cases[2 * k] ?? null)));
      const otherwise = cases.length % 2 === 0 ? NOT_AVAILABLE : cases[cases.length - 1];
      return firstOf(count, equals, (k) => (k < count ? cases[2 * k + 1] : otherwise) ?? null, frame);
    }),
  ),
  AND: taking("... range", (args, frame) => logical(allOf(truthsIn(args, frame, 1)))),
  OR: taking("... range", (args, frame) => logical(anyOf(truthsIn(args, frame, 0)))),
  XOR: taking("... range", (args, frame) => logical(remainder(sum(truthsIn(args, frame, 0)), 2))),
  NOT: testing((value) => not(truthIn(value))),
  TRUE: taking("", () => true),
  FALSE: taking("", () => false),
  NA: taking("", () => NOT_AVAILABLE),
  ISNUMBER: testing(isNumberTruth),
  ISTEXT: asking((value) => typeof value === "string"),
  ISNONTEXT: asking((value) => typeof value !== "string"),
  ISLOGICAL: asking((value) => typeof value === "boolean"),
  ISBLANK: asking((value) => value === null),
  ISERROR: testing((value) => errorTruth(value, anyError)),
  ISERR: testing((value) => errorTruth(value, (error) => !isMissing(error))),
  ISNA: testing((value) => errorTruth(value, isMissing)),
  ISEVEN: testing((value) => not(isOdd(amountOf(value)))),
  ISODD: testing((value) => isOdd(amountOf(value))),
  N: taking("one", ([value]) => (isAmount(value) || value instanceof CellError ? value : Number(value === true))),
};
