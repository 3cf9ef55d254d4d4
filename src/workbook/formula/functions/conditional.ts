import type { Amount } from "../../../model/expression/form";
import { allOf, ifThen } from "../../../model/expression/operations";
import type { Frame } from "../frame";
import { CellError, Reference, type Table, type Value, VariesError, WRONG_KIND } from "../values";
import {
  criterionOf,
  localCriterion,
  mayBeLocalNumber,
  meeting,
  positionsOf,
  positionsWhere,
  searchable,
} from "./matching";
import { type Arguments, type FunctionTable, taking, takingChoices } from "./signature";
import { type Entry, entryOf, extremeOf, meanOf, total, totalOf } from "./sums";

function rangeOf(arg: Value | undefined, frame: Frame): Table {
  if (arg instanceof CellError) throw arg;
  return frame.table(arg);
}

/** The positions that meet every pair of a range and a criterion. All the ranges must have the shape of `like`. */
function matches(pairs: Arguments, like: Table, frame: Frame): readonly number[] {
  const tests = [];
  for (let i = 0; i < pairs.length; i += 2) {
    const table = rangeOf(pairs[i], frame);
    if (i + 1 === pairs.length || table.rows !== like.rows || table.columns !== like.columns) throw WRONG_KIND;
    const { holds, exactly } = criterionOf(frame.scalar(pairs[i + 1] ?? null));
    const known = exactly === undefined ? undefined : positionsOf(exactly, table, "criterion", frame);
    if (known?.length === 0 && mayBeLocalNumber(exactly)) throw localCriterion(String(exactly));
    tests.push({ table, holds, known });
  }
  const [first, ...rest] = tests.sort((a, b) => (a.known?.length ?? like.count) - (b.known?.length ?? like.count));
  const candidates = first.known ?? positionsWhere(first.holds, first.table, frame);
  frame.around.spend(candidates.length * tests.length);
  return candidates.filter((at) => rest.every(({ table, holds }) => holds(searchable(table.item(at)))));
}

/** The same, each with the truth that it does, which depends on the variables if a range or a criterion does. */
function matchesWhen(pairs: Arguments, like: Table, frame: Frame): { at: number; when: Amount }[] {
  try {
    return matches(pairs, like, frame).map((at) => ({ at, when: 1 }));
  } catch (error) {
    if (!(error instanceof VariesError)) throw error;
  }
  const tests = pairs.flatMap((range, i) => {
    if (i % 2 === 1) return [];
    const table = rangeOf(range, frame);
    if (i + 1 === pairs.length || table.rows !== like.rows || table.columns !== like.columns) throw WRONG_KIND;
    return { table, test: meeting(frame.scalar(pairs[i + 1] ?? null)) };
  });
  frame.around.spend(8 * like.count * tests.length);
  return Array.from({ length: like.count }, (_, at) => {
    const truths = tests.map(({ table, test }) => test(table.item(at)));
    return { at, when: truths.includes(0) ? 0 : allOf(truths) };
  }).filter(({ when }) => when !== 0);
}

/** Only the cells that may be picked are read, so the others may hold anything. */
function picked([range, ...pairs]: Arguments, frame: Frame): Entry[] {
  const table = rangeOf(range, frame);
  const entries = matchesWhen(pairs, table, frame).map(({ at, when }) => {
    const item = table.item(at);
    const { amount, counts } = item instanceof CellError && when !== 1 ? { amount: NaN, counts: 1 } : entryOf(item);
    return { amount, counts: when === 1 ? counts : ifThen(when, counts, 0) };
  });
  return entries.filter(({ counts }) => counts !== 0);
}

/** SUMIF takes only the corner of its last range, and gives it the shape of its first. */
function asPairs([range, criterion, amounts]: Arguments): Arguments {
  if (!(amounts instanceof Reference && range instanceof Reference)) return [amounts ?? range, range, criterion];
  return [new Reference([{ ...amounts.only, rows: range.only.rows, columns: range.only.columns }]), range, criterion];
}

function count(pairs: Arguments, frame: Frame): Amount {
  const table = rangeOf(pairs[0], frame);
  const found = matchesWhen(pairs, table, frame);
  if (found[found.length - 1]?.at === table.count - 1 && found[found.length - 1].when === 1) frame.requireWhole(table);
  return total(found.map(({ when }) => when));
}

const conditional = (signature: string, calculate: (args: Arguments, frame: Frame) => Amount) =>
  takingChoices(taking(signature, calculate));

export const CONDITIONAL_FUNCTIONS: FunctionTable = {
  SUMIF: conditional("range one range?", (args, frame) => totalOf(picked(asPairs(args), frame))),
  SUMIFS: conditional("range ... range one", (args, frame) => totalOf(picked(args, frame))),
  AVERAGEIF: conditional("range one range?", (args, frame) => meanOf(picked(asPairs(args), frame))),
  AVERAGEIFS: conditional("range ... range one", (args, frame) => meanOf(picked(args, frame))),
  MAXIFS: conditional("range ... range one", (args, frame) => extremeOf(picked(args, frame), "max")),
  MINIFS: conditional("range ... range one", (args, frame) => extremeOf(picked(args, frame), "min")),
  COUNTIF: conditional("range one", count),
  COUNTIFS: conditional("... range one", count),
  COUNTBLANK: taking("range", ([range], frame) => count([range, ""], frame)),
};
