import type { Amount } from "../form";
import type { Frame } from "../frame";
import { CellError, Reference, type Table, type Value, WRONG_KIND } from "../values";
import { criterionOf, localCriterion, mayBeLocalNumber, positionsOf, positionsWhere, searchable } from "./matching";
import { type FunctionTable, taking } from "./signature";
import { extreme, isAmount, mean, total } from "./sums";

type Arguments = readonly (Value | undefined)[];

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

/** Only the cells that are picked are read, so the others may hold anything. */
function picked([range, ...pairs]: Arguments, frame: Frame): Amount[] {
  const table = rangeOf(range, frame);
  const items = matches(pairs, table, frame).map((at) => table.item(at));
  for (const item of items) if (item instanceof CellError) throw item;
  return items.filter(isAmount);
}

/** SUMIF takes only the corner of its last range, and gives it the shape of its first. */
function asPairs([range, criterion, amounts]: Arguments): Arguments {
  if (!(amounts instanceof Reference && range instanceof Reference)) return [amounts ?? range, range, criterion];
  return [new Reference([{ ...amounts.only, rows: range.only.rows, columns: range.only.columns }]), range, criterion];
}

function count(pairs: Arguments, frame: Frame): number {
  const table = rangeOf(pairs[0], frame);
  const positions = matches(pairs, table, frame);
  if (positions[positions.length - 1] === table.count - 1) frame.requireWhole(table);
  return positions.length;
}

export const CONDITIONAL_FUNCTIONS: FunctionTable = {
  SUMIF: taking("range one range?", (args, frame) => total(picked(asPairs(args), frame))),
  SUMIFS: taking("range ... range one", (args, frame) => total(picked(args, frame))),
  AVERAGEIF: taking("range one range?", (args, frame) => mean(picked(asPairs(args), frame))),
  AVERAGEIFS: taking("range ... range one", (args, frame) => mean(picked(args, frame))),
  MAXIFS: taking("range ... range one", (args, frame) => extreme(picked(args, frame), Math.max)),
  MINIFS: taking("range ... range one", (args, frame) => extreme(picked(args, frame), Math.min)),
  COUNTIF: taking("range one", count),
  COUNTIFS: taking("... range one", count),
  COUNTBLANK: taking("range", ([range], frame) => count([range, ""], frame)),
};
