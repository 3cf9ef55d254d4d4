import { nameKey } from "./names";
import type { Range } from "./range";

/** What people type where a number is still missing, and numbers that went wrong, such as `80 tons` or `1O0`. */
const STAND_IN =
  /^(tb[acd]|t\.b\.[acd]\.?|todo|unknown|missing|pending|none|nil|null|nan|true|false|[^\p{L}]+|[^\p{L}]*\d[^ ]*( [^ ]{1,6})?)$/u;

/** A title for the years or quarters ahead begins with digits too. */
const DATED = /^(19|20)\d\d([ /-]|$)/;

const TOTAL =
  /^((grand|row|column|sub)[ -]?)?(totals?|sum|summe|gesamt|totale|totaal|σ|∑)( (of )?(cost|supply|demand|amount|capacity|weight|value|shipped|received|used|out|in)s?)?:?$/;

/** Whether a cell is text that may be passed over. A stand-in for a number may not: it must be refused. */
export function isCaption(range: Range, row: number, column: number): boolean {
  if (range.kind(row, column) !== "word") return false;
  const key = nameKey(range.text(row, column));
  return DATED.test(key) || key.length > 40 || !STAND_IN.test(key);
}

/** Whether a label marks a line that adds up the others. */
export function isTotalLabel(label: string | number): boolean {
  return typeof label === "string" && TOTAL.test(nameKey(label));
}

/** Whether the last of some numbers is the sum of the others. */
export function endsInTotal(numbers: readonly number[]): boolean {
  const last = numbers[numbers.length - 1];
  const sum = numbers.slice(0, -1).reduce((total, number) => total + number, 0);
  return numbers.length >= 3 && last !== 0 && Math.abs(sum - last) <= 1e-9 * Math.abs(last);
}
