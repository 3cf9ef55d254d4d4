import type { Amount } from "../../../model/expression/form";
import { atLeast, choose } from "../../../model/expression/operations";
import { either, pickedFrom } from "../choices";
import type { Frame } from "../frame";
import {
  type CellError,
  compare,
  type Constant,
  constant,
  NOT_AVAILABLE,
  Refusal,
  type Table,
  truthOf,
  type Value,
  VariesError,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { hasWildcards, positionsOf, positionsWhere, wildcardTest } from "./matching";
import { indexOf, partAt, partOf, sizeOf } from "./positions";
import { type Search, varyingPosition } from "./varying-lookups";
import { type Arguments, type FunctionTable, type SheetFunction, taking } from "./signature";

type Sought = Exclude<Constant, CellError>;

function lineOf(value: Value | undefined, frame: Frame): Table {
  const { rows, columns } = sizeOf(value);
  if (rows > 1 && columns > 1) throw NOT_AVAILABLE;
  return frame.table(value);
}

function exactPositions(sought: Sought, line: Table, wildcards: boolean, frame: Frame): readonly number[] {
  if (wildcards && hasWildcards(sought)) return positionsWhere(wildcardTest(sought), line, frame);
  return sought === null ? [] : positionsOf(sought, line, "lookup", frame);
}

/** The cells of a line that are of the same kind as what is sought. The others are passed over. */
function comparable(sought: Sought, line: Table, frame: Frame): { at: number; item: Sought }[] {
  const kind = typeof (sought ?? 0);
  return frame.remembered(line.key && `${kind} ${line.key}`, () =>
    positionsWhere((item) => typeof item === kind, line, frame).map((at) => ({ at, item: constant(line.item(at)) })),
  );
}

/** Excel's binary search: the last cell not past what is sought, in a line that is taken to be in order. */
function sortedPosition(sought: Sought, line: Table, direction: number, frame: Frame): number | undefined {
  const cells = comparable(sought, line, frame);
  const order = (index: number, other: Sought) => direction * compare(cells[index].item, other);
  const isSorted = () => cells.every(({ item }, i) => i === 0 || order(i - 1, item) <= 0);
  // Out of order and with gaps, the answer depends on just where Excel happens to probe.
  if (
    cells.length < line.count &&
    !frame.remembered(line.key && `sorted ${direction} ${typeof sought} ${line.key}`, isSorted)
  ) {
    throw new Refusal(
      "unsupported",
      "it makes an approximate lookup in cells that are not in order. Ask for an exact match",
    );
  }
  let [low, high] = [0, cells.length - 1];
  while (low <= high) {
    let middle = (low + high) >> 1;
    if (order(middle, sought) === 0) {
      while (middle < high && order(middle + 1, sought) === 0) middle++;
      return cells[middle].at;
    }
    if (order(middle, sought) < 0) low = middle + 1;
    else high = middle - 1;
  }
  return cells[high]?.at;
}

/** MATCH's answer, from 1, or 0. `direction` is 0 for an exact match. */
function matched(sought: Value | undefined, range: Value | undefined, direction: number, frame: Frame): number {
  const [value, line] = [constant(sought), lineOf(range, frame)];
  const at =
    direction === 0 ? exactPositions(value, line, true, frame)[0] : sortedPosition(value, line, direction, frame);
  return (at ?? -1) + 1;
}

/** XMATCH's answer, from 1, or 0. Modes -1 and 1 settle for the next smaller or larger; 2 allows wildcards. */
function found([sought, range, matchMode, searchMode]: Arguments, frame: Frame): number {
  const [value, line, mode] = [constant(sought), lineOf(range, frame), wholeOf(matchMode)];
  if (value === null || mode > 2)
    throw new Refusal("unsupported", "it looks up a blank or a pattern, which is not supported");
  let positions = exactPositions(value, line, mode === 2, frame);
  if (positions.length === 0 && Math.abs(mode) === 1) {
    frame.around.spend(line.count);
    const beyond = comparable(value, line, frame).filter(({ item }) => mode * compare(item, value) > 0);
    const nearest = beyond.reduce((best, cell) => (mode * compare(cell.item, best.item) < 0 ? cell : best), beyond[0]);
    if (nearest) positions = exactPositions(nearest.item, line, false, frame);
  }
  return (positions[wholeOf(searchMode) === -1 ? positions.length - 1 : 0] ?? -1) + 1;
}

/** A position from 1, or 0. It is a form where what is sought, or any key, depends on the variables. */
function position(
  plainly: () => number,
  sought: Value | undefined,
  range: Value | undefined,
  search: Search,
  frame: Frame,
): Amount {
  try {
    return plainly();
  } catch (error) {
    if (!(error instanceof VariesError)) throw error;
    return varyingPosition(frame.scalar(sought ?? null), lineOf(range, frame), search, frame);
  }
}

function matchPosition(sought: Value | undefined, range: Value | undefined, direction: number, frame: Frame): Amount {
  const search = { direction, isSorted: true, fromEnd: false };
  return position(() => matched(sought, range, direction, frame), sought, range, search, frame);
}

function xmatchPosition(args: Arguments, frame: Frame): Amount {
  const [sought, range, mode, order] = args;
  const search = { direction: -wholeOf(mode) % 2, isSorted: false, fromEnd: wholeOf(order) === -1 };
  return position(() => found(args, frame), sought, range, search, frame);
}

/** The result at a position, among `count`. */
function resultAt(at: Amount, count: number, result: (at: number) => Value, frame: Frame): Value {
  if (typeof at === "number") return at === 0 ? NOT_AVAILABLE : result(at);
  return pickedFrom(at, [NOT_AVAILABLE, ...Array.from({ length: count }, (_, k) => result(k + 1))], frame);
}

function numbered(at: Amount, range: Value | undefined, frame: Frame): Value {
  if (typeof at === "number") return at || NOT_AVAILABLE;
  const positions = Array.from({ length: lineOf(range, frame).count + 1 }, (_, k) => k || NaN);
  return choose(at, positions);
}

function tableLookup(vertical: boolean): SheetFunction {
  return taking("one array one one?", ([sought, table, given, sorted], frame) => {
    const index = indexOf(given);
    if (typeof index === "number" && index < 1) throw WRONG_KIND;
    const part = (along: Amount, across: Amount) =>
      vertical ? partAt(table, along, across, frame) : partAt(table, across, along, frame);
    const keys = part(0, 1);
    const at = matchPosition(sought, keys, sorted === undefined || truthOf(sorted) ? 1 : 0, frame);
    return at === 0 ? NOT_AVAILABLE : frame.scalar(part(at, index));
  });
}

export const LOOKUP_FUNCTIONS: FunctionTable = {
  MATCH: taking("one array one?", ([sought, range, type], frame) =>
    numbered(matchPosition(sought, range, type === undefined ? 1 : Math.sign(wholeOf(type)), frame), range, frame),
  ),
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  LOOKUP: taking("one array array?", ([sought, range, results], frame) => {
    const { rows, columns } = sizeOf(range);
    const [keys, last] =
      columns > rows ? [partOf(range, 1, 0), partOf(range, rows, 0)] : [partOf(range, 0, 1), partOf(range, 0, columns)];
    const line = lineOf(results ?? last, frame);
    const result = (at: number) => {
      if (at > line.count) throw new Refusal("unsupported", "its LOOKUP has fewer results than keys");
      return line.item(at - 1);
    };
    return resultAt(matchPosition(sought, keys, 1, frame), frame.table(keys).count, result, frame);
  }),
  XMATCH: taking("one array one? one?", (args, frame) => numbered(xmatchPosition(args, frame), args[1], frame)),
  XLOOKUP: taking("one array array array? one? one?", ([sought, range, results, otherwise, ...modes], frame) => {
    const [keys, size] = [sizeOf(range), sizeOf(results)];
    const vertical = keys.columns === 1 && keys.rows === size.rows;
    if (!vertical && (keys.rows !== 1 || keys.columns !== size.columns)) throw WRONG_KIND;
    const at = xmatchPosition([sought, range, ...modes], frame);
    const result = (at: number) => (vertical ? partOf(results, at, 0) : partOf(results, 0, at));
    const hit = () => resultAt(at, frame.table(range).count, result, frame);
    return otherwise === undefined || otherwise === null ? hit() : either(atLeast(at, 1), hit, () => otherwise, frame);
  }),
};
