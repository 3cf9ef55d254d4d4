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
  wholeOf,
  WRONG_KIND,
} from "../values";
import { hasWildcards, positionsOf, positionsWhere, wildcardTest } from "./matching";
import { partOf, sizeOf } from "./positions";
import { type FunctionTable, type SheetFunction, taking } from "./signature";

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

/** MATCH's answer, from 1. `direction` is 0 for an exact match. */
function matched(sought: Value | undefined, range: Value | undefined, direction: number, frame: Frame): number {
  const [value, line] = [constant(sought), lineOf(range, frame)];
  const at =
    direction === 0 ? exactPositions(value, line, true, frame)[0] : sortedPosition(value, line, direction, frame);
  if (at === undefined) throw NOT_AVAILABLE;
  return at + 1;
}

/** XMATCH's answer, from 1, or 0. Modes -1 and 1 settle for the next smaller or larger; 2 allows wildcards. */
function found([sought, range, matchMode, searchMode]: readonly (Value | undefined)[], frame: Frame): number {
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

function tableLookup(vertical: boolean): SheetFunction {
  return taking("one array one one?", ([sought, table, index, sorted], frame) => {
    const part = (along: number, across: number) =>
      vertical ? partOf(table, along, across) : partOf(table, across, along);
    if (wholeOf(index) < 1) throw WRONG_KIND;
    const direction = sorted === undefined || truthOf(sorted) ? 1 : 0;
    return frame.scalar(part(matched(sought, part(0, 1), direction, frame), wholeOf(index)));
  });
}

export const LOOKUP_FUNCTIONS: FunctionTable = {
  MATCH: taking("one array one?", ([sought, range, type], frame) =>
    matched(sought, range, type === undefined ? 1 : Math.sign(wholeOf(type)), frame),
  ),
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  LOOKUP: taking("one array array?", ([sought, range, results], frame) => {
    const { rows, columns } = sizeOf(range);
    const [keys, last] =
      columns > rows ? [partOf(range, 1, 0), partOf(range, rows, 0)] : [partOf(range, 0, 1), partOf(range, 0, columns)];
    const [at, line] = [matched(sought, keys, 1, frame), lineOf(results ?? last, frame)];
    if (at > line.count) throw new Refusal("unsupported", "its LOOKUP has fewer results than keys");
    return line.item(at - 1);
  }),
  XMATCH: taking("one array one? one?", (args, frame) => found(args, frame) || NOT_AVAILABLE),
  XLOOKUP: taking("one array array array? one? one?", ([sought, range, results, otherwise, ...modes], frame) => {
    const [keys, size] = [sizeOf(range), sizeOf(results)];
    const vertical = keys.columns === 1 && keys.rows === size.rows;
    if (!vertical && (keys.rows !== 1 || keys.columns !== size.columns)) throw WRONG_KIND;
    const at = found([sought, range, ...modes], frame);
    if (at === 0) return otherwise ?? NOT_AVAILABLE;
    return vertical ? partOf(results, at, 0) : partOf(results, 0, at);
  }),
};
