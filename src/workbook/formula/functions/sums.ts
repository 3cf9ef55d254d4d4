import { type Amount, Form, Sum } from "../form";
import { type Frame, usedPart } from "../frame";
import { divided, times } from "../operators";
import { regionKey } from "../references";
import {
  amountOf,
  caught,
  CellError,
  finite,
  numberOf,
  Reference,
  Refusal,
  type Region,
  type Scalar,
  Table,
  type Value,
  wholeOf,
  WRONG_KIND,
} from "../values";
import { type FunctionTable, plain, taking } from "./signature";

type Arguments = readonly (Value | undefined)[];

/** Shorter sums are quicker to add again than to look up. */
const WORTH_REMEMBERING = 16;

export function isAmount(value: Value | undefined): value is Amount {
  return typeof value === "number" || value instanceof Form;
}

/** What sums and statistics take from their arguments. In a range or array, text and booleans are passed over. */
export function amountsIn(args: Arguments, frame: Frame): Amount[] {
  const amounts: Amount[] = [];
  const take = (item: Scalar) => {
    if (item instanceof CellError) throw item;
    if (isAmount(item)) amounts.push(item);
  };
  for (const arg of args) {
    if (arg instanceof Table || arg instanceof Reference) frame.forEachIn(arg, take);
    else amounts.push(amountOf(arg));
    if (arg instanceof Table && arg.item(arg.count - 1)) frame.requireWhole(arg);
  }
  return amounts;
}

export function total(amounts: readonly Amount[]): Amount {
  const sum = amounts.reduce((soFar, amount) => soFar.add(amount), new Sum()).total();
  return typeof sum === "number" ? finite(sum) : sum;
}

export function mean(amounts: readonly Amount[]): Amount {
  return divided(total(amounts), amounts.length);
}

/** A running total, `SUM(B$2:B9)`, is the one before it and one more line. That keeps a column of them linear. */
function regionTotal(region: Region, frame: Frame): Amount {
  const { row, column, rows, columns } = region;
  const afresh = (part: Region) => amountsIn([new Reference([part])], frame);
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
      arg instanceof Reference ? arg.regions.map((region) => regionTotal(region, frame)) : amountsIn([arg], frame),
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
      const item = table.item(index);
      if (item instanceof CellError) throw item;
      if (item instanceof Form) forms.push(item);
      else weight *= typeof item === "number" ? item : 0;
    }
    if (weight === 0) continue;
    products.add(forms.length > 0 ? forms.reduce(times) : 1, finite(weight));
    if (index === count - 1) frame.requireWhole(tables[0]);
  }
  return products.total();
}

function product(amounts: readonly Amount[]): Amount {
  return amounts.length === 0 ? 0 : amounts.reduce(times);
}

/** Counts in ranges and arrays, and among the arguments themselves. */
function counting(inRange: (item: Scalar) => boolean, given: (arg: Value | undefined) => boolean) {
  return taking("... range", (args, frame) => {
    let count = 0;
    for (const arg of args) {
      if (arg instanceof Table || arg instanceof Reference)
        frame.forEachIn(arg, (item) => (count += Number(inRange(item))));
      else count += Number(given(arg));
      if (arg instanceof Table && inRange(arg.item(arg.count - 1))) frame.requireWhole(arg);
    }
    return count;
  });
}

const SUBTOTALS = new Map<number, (amounts: Amount[]) => Amount>([
  [1, mean],
  [2, (amounts) => amounts.length],
  [4, (amounts) => extreme(amounts, Math.max)],
  [5, (amounts) => extreme(amounts, Math.min)],
  [6, product],
  [9, total],
]);

export function extreme(amounts: readonly Amount[], pick: typeof Math.max): Amount {
  if (amounts.length <= 1) return amounts[0] ?? 0;
  return amounts.map(numberOf).reduce((a, b) => pick(a, b));
}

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
  return combine(amountsIn([new Reference(cells)], frame));
}

export const SUM_FUNCTIONS: FunctionTable = {
  SUM: plain(taking("... range", sum)),
  SUMPRODUCT: plain(taking("... array", sumProduct)),
  AVERAGE: taking("... range", (args, frame) => mean(amountsIn(args, frame))),
  PRODUCT: taking("... range", (args, frame) => product(amountsIn(args, frame))),
  MAX: taking("... range", (args, frame) => extreme(amountsIn(args, frame), Math.max)),
  MIN: taking("... range", (args, frame) => extreme(amountsIn(args, frame), Math.min)),
  SUBTOTAL: taking("one ... range", subtotal),
  COUNT: counting(isAmount, (arg) => isAmount(caught(() => amountOf(arg)))),
  COUNTA: counting(
    (item) => item !== null,
    () => true,
  ),
};
