import { type Amount, Form, Sum } from "../../../model/expression/form";
import * as graph from "../../../model/expression/operations";
import { isNumberTruth } from "../choices";
import { type Frame, usedPart } from "../frame";
import { divided, times } from "../operators";
import { regionKey } from "../references";
import {
  amountOf,
  caught,
  CellError,
  Choice,
  finite,
  isAmount,
  Reference,
  Refusal,
  type Region,
  type Scalar,
  Table,
  VariesError,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { type Arguments, type FunctionTable, plain, taking } from "./signature";

/** Shorter sums are quicker to add again than to look up. */
const WORTH_REMEMBERING = 16;

/** An amount that counts only where the truth `counts` holds, as `IF(B2>0,C2,"")` does. Elsewhere it may be anything. */
export interface Entry {
  readonly amount: Amount;
  readonly counts: Amount;
}

/** A cell as sums and statistics take it from a range or array: text and booleans are passed over. */
export function entryOf(item: Scalar): Entry {
  if (item instanceof CellError) throw item;
  if (!(item instanceof Choice)) return isAmount(item) ? { amount: item, counts: 1 } : { amount: 0, counts: 0 };
  const part = (key: keyof Entry) => item.asAmount((value) => entryOf(value)[key]);
  const mayCount = item.cases.some(({ value }) => isAmount(value) || value instanceof CellError);
  return mayCount ? { amount: part("amount"), counts: part("counts") } : { amount: 0, counts: 0 };
}

function forEachAmount(args: Arguments, frame: Frame, visit: (amount: Amount, counts: Amount) => void): void {
  const take = (item: Scalar) => {
    if (isAmount(item)) return visit(item, 1);
    const { amount, counts } = entryOf(item);
    if (counts !== 0) visit(amount, counts);
  };
  for (const arg of args) {
    if (arg instanceof Table || arg instanceof Reference) frame.forEachIn(arg, take);
    else visit(amountOf(arg), 1);
    if (arg instanceof Table && arg.item(arg.count - 1)) frame.requireWhole(arg);
  }
}

function entriesIn(args: Arguments, frame: Frame): Entry[] {
  const entries: Entry[] = [];
  forEachAmount(args, frame, (amount, counts) => entries.push({ amount, counts }));
  return entries;
}

/** What a sum takes from its arguments. */
function termsIn(args: Arguments, frame: Frame): Amount[] {
  const amounts: Amount[] = [];
  forEachAmount(args, frame, (amount) => amounts.push(amount));
  return amounts;
}

/** What statistics take from their arguments. How many there are must not depend on the variables. */
export function amountsIn(args: Arguments, frame: Frame): Amount[] {
  const entries = entriesIn(args, frame);
  if (entries.some(({ counts }) => counts !== 1)) throw new VariesError();
  return entries.map(({ amount }) => amount);
}

export function total(amounts: readonly Amount[]): Amount {
  return finite(graph.sum(amounts));
}

export function totalOf(entries: readonly Entry[]): Amount {
  return total(entries.map(({ amount, counts }) => (counts === 1 ? amount : graph.ifThen(counts, amount, 0))));
}

export function meanOf(entries: readonly Entry[]): Amount {
  return divided(totalOf(entries), total(entries.map(({ counts }) => counts)));
}

/** Of no entries it is 0. */
export function extremeOf(entries: readonly Entry[], sense: "max" | "min"): Amount {
  const amounts = entries.map(({ amount }) => amount);
  if (entries.length === 0) return 0;
  if (entries.every(({ counts }) => counts === 1)) return graph[sense](amounts);
  // An entry that does not count gives way to the far extreme, which cannot win.
  const loser = graph[sense === "max" ? "min" : "max"](
    entries.map(({ amount, counts }) => (graph.canFail(amount) ? graph.ifThen(counts, amount, 0) : amount)),
  );
  const winner = graph[sense](entries.map(({ amount, counts }) => graph.ifThen(counts, amount, loser)));
  return graph.ifThen(graph.anyOf(entries.map(({ counts }) => counts)), winner, 0);
}

/** A running total, `SUM(B$2:B9)`, is the one before it and one more line. That keeps a column of them linear. */
function regionTotal(region: Region, frame: Frame): Amount {
  const { row, column, rows, columns } = region;
  const afresh = (part: Region) => termsIn([new Reference([part])], frame);
  if (rows * columns < WORTH_REMEMBERING) return total(afresh(region));
  const key = (part: Region) => `sum ${regionKey(part)}`;
  const splits = [
    [
      { ...region, rows: rows - 1 },
      { ...region, row: row + rows - 1, rows: 1 },
    ],
    [
      { ...region, columns: columns - 1 },
      { ...region, column: column + columns - 1, columns: 1 },
    ],
  ];
  return frame.remembered(key(region), () => {
    const split = splits.find(([before]) => frame.around.memory.has(key(before)));
    return total(split ? [regionTotal(split[0], frame), ...afresh(split[1])] : afresh(region));
  });
}

function sum(args: Arguments, frame: Frame): Amount {
  return total(
    args.flatMap((arg) =>
      arg instanceof Reference ? arg.regions.map((region) => regionTotal(region, frame)) : termsIn([arg], frame),
    ),
  );
}

function sumProduct(args: Arguments, frame: Frame): Amount {
  const tables = args.map((arg) => frame.table(arg));
  const [{ rows, columns, count }] = tables;
  const error = args.find((arg) => arg instanceof CellError);
  if (error || tables.some((table) => table.rows !== rows || table.columns !== columns)) throw error ?? WRONG_KIND;
  frame.around.spend(count * tables.length);
  const products = new Sum();
  for (let index = 0; index < count; index++) {
    let weight = 1;
    const forms: Amount[] = [];
    for (const table of tables) {
      const cell = table.item(index);
      if (cell instanceof CellError) throw cell;
      const item = cell instanceof Choice ? entryOf(cell).amount : cell;
      if (item instanceof Form) forms.push(item);
      else weight *= typeof item === "number" ? item : 0;
    }
    if (weight === 0) continue;
    products.add(forms.length > 0 ? forms.reduce(times) : 1, finite(weight));
    if (index === count - 1) frame.requireWhole(tables[0]);
  }
  return products.total();
}

function productOf(entries: readonly Entry[]): Amount {
  if (entries.length === 0) return 0;
  const product = entries.map(({ amount, counts }) => graph.ifThen(counts, amount, 1)).reduce(times);
  return graph.ifThen(graph.anyOf(entries.map(({ counts }) => counts)), product, 0);
}

/** Counts in ranges and arrays, and among the arguments themselves. */
function counting(inRange: (item: Scalar) => Amount, given: (arg: Scalar) => Amount) {
  return taking("... range", (args, frame) => {
    const count = new Sum();
    for (const arg of args) {
      if (arg instanceof Table || arg instanceof Reference) frame.forEachIn(arg, (item) => count.add(inRange(item)));
      else count.add(given(arg ?? null));
      if (arg instanceof Table && inRange(arg.item(arg.count - 1))) frame.requireWhole(arg);
    }
    return count.total();
  });
}

const SUBTOTALS = new Map<number, (entries: Entry[]) => Amount>([
  [1, meanOf],
  [2, (entries) => total(entries.map(({ counts }) => counts))],
  [4, (entries) => extremeOf(entries, "max")],
  [5, (entries) => extremeOf(entries, "min")],
  [6, productOf],
  [9, totalOf],
]);

/** SUBTOTAL passes over other subtotals and hidden rows. Codes under 100 keep rows hidden by hand, but not by a filter. */
function subtotal([which, ...ranges]: Arguments, frame: Frame): Amount {
  const code = wholeOf(which);
  const combine = SUBTOTALS.get(code % 100);
  if (!combine) throw new Refusal("unsupported", `it uses SUBTOTAL with ${code}, which is not supported`);
  const cells: Region[] = [];
  for (const range of ranges) {
    if (!(range instanceof Reference)) throw range instanceof CellError ? range : WRONG_KIND;
    for (const { sheet, row: top, column: left, rows, columns } of range.regions.map(usedPart)) {
      frame.around.spend(8 * rows * columns);
      for (let row = top; row < top + rows; row++) {
        if (sheet.hiddenRows.has(row) && code < 100)
          throw new Refusal("unsupported", "its SUBTOTAL spans hidden rows. Show them");
        for (let column = left; column < left + columns && !sheet.hiddenRows.has(row); column++) {
          if (!/\bSUBTOTAL\(/i.test(sheet.find(row, column)?.cell?.formula ?? ""))
            cells.push({ sheet, row, column, rows: 1, columns: 1 });
        }
      }
    }
  }
  return combine(entriesIn([new Reference(cells)], frame));
}

export const SUM_FUNCTIONS: FunctionTable = {
  SUM: plain(taking("... range", sum)),
  SUMPRODUCT: plain(taking("... array", sumProduct)),
  AVERAGE: taking("... range", (args, frame) => meanOf(entriesIn(args, frame))),
  PRODUCT: taking("... range", (args, frame) => productOf(entriesIn(args, frame))),
  MAX: taking("... range", (args, frame) => extremeOf(entriesIn(args, frame), "max")),
  MIN: taking("... range", (args, frame) => extremeOf(entriesIn(args, frame), "min")),
  SUBTOTAL: taking("one ... range", subtotal),
  COUNT: counting(isNumberTruth, (arg) => isNumberTruth(caught(() => amountOf(arg)))),
  COUNTA: counting(
    (item) => (item instanceof Choice ? item.asAmount((value) => Number(value !== null)) : Number(item !== null)),
    () => 1,
  ),
};
