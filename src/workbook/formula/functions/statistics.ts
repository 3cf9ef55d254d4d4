// Statistics of constants. Formula.js has these, but compiles code as it loads, which the add-in's security policy forbids.
import { finite, numberOf, Refusal } from "../values";
import { ofNumbers } from "./maths";
import { type FunctionTable, type SheetFunction, taking } from "./signature";
import { amountsIn } from "./sums";

/** A function of all the numbers in its arguments. */
function ofList(calculate: (numbers: number[]) => number): SheetFunction {
  return taking("... range", (args, frame) => finite(calculate(amountsIn(args, frame).map(numberOf))));
}

/** A function of the numbers in one range, in ascending order, and one more. */
function ofSorted(calculate: (numbers: number[], other: number) => number): SheetFunction {
  return taking("array one", ([list, other], frame) =>
    finite(calculate(ascending(amountsIn([list], frame).map(numberOf)), numberOf(other))),
  );
}

/** A function of two ranges of numbers, side by side. */
function ofPairs(calculate: (first: number[], second: number[]) => number): SheetFunction {
  return taking("array array", (args, frame) => {
    const lists = args.map((arg) => amountsIn([arg], frame).map(numberOf));
    if (lists.some((list, i) => list.length !== frame.table(args[i]).count || list.length !== lists[0].length)) {
      throw new Refusal("unsupported", "its two ranges have gaps, or differ in size");
    }
    return finite(calculate(lists[0], lists[1]));
  });
}

const ascending = (xs: number[]) => xs.sort((a, b) => a - b);
const sum = (xs: number[]) => xs.reduce((total, x) => total + x, 0);
const mean = (xs: number[]) => sum(xs) / xs.length;
const slope = (ys: number[], xs: number[]) => scatter(xs, ys) / scatter(xs);

function deviations(xs: number[]): number[] {
  const middle = mean(xs);
  return xs.map((x) => x - middle);
}

/** The sum of the products of deviations from the means. */
function scatter(xs: number[], ys = xs): number {
  const others = deviations(ys);
  return xs.length === 0 ? NaN : sum(deviations(xs).map((deviation, i) => deviation * others[i]));
}

function percentile(sorted: number[], share: number): number {
  const at = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return below + (at % 1) * (above - below);
}

const density = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The standard normal distribution, by the series in Marsaglia, "Evaluating the Normal Distribution" (2004). */
function cumulative(z: number): number {
  if (Math.abs(z) > 8.5) return Number(z > 0);
  let total = z;
  for (let term = z, odd = 3; Math.abs(term) > 1e-17 * Math.abs(total); odd += 2) total += term *= (z * z) / odd;
  return 0.5 + total * density(z);
}

/** Newton's method from the middle closes in from one side, since the curve bends away from there. */
function quantile(share: number): number {
  if (share <= 0 || share >= 1) return NaN;
  if (Math.min(share, 1 - share) < 1e-7) throw new Refusal("unsupported", "its probability is too near 0 or 1");
  let z = 0;
  for (let step = 0; step < 40; step++) z -= (cumulative(z) - share) / density(z);
  return z;
}

function normal(x: number, middle: number, spread: number, isCumulative: number): number {
  if (spread <= 0) return NaN;
  return isCumulative ? cumulative((x - middle) / spread) : density((x - middle) / spread) / spread;
}

/** Names with spaces between are an old and a new spelling of one function. */
const BY_SPELLINGS: FunctionTable = {
  SUMSQ: ofList((xs) => sum(xs.map((x) => x * x))),
  SUMXMY2: ofPairs((xs, ys) => sum(xs.map((x, i) => (x - ys[i]) ** 2))),
  SMALL: ofSorted((xs, rank) => xs[rank - 1]),
  LARGE: ofSorted((xs, rank) => xs[xs.length - rank]),
  "PERCENTILE PERCENTILE.INC": ofSorted(percentile),
  MEDIAN: ofList((xs) => percentile(ascending(xs), 0.5)),
  GEOMEAN: ofList((xs) => (xs.includes(0) ? NaN : Math.exp(mean(xs.map(Math.log))))),
  AVEDEV: ofList((xs) => mean(deviations(xs).map(Math.abs))),
  DEVSQ: ofList(scatter),
  "VAR VAR.S": ofList((xs) => scatter(xs) / (xs.length - 1)),
  "VARP VAR.P": ofList((xs) => scatter(xs) / xs.length),
  "STDEV STDEV.S": ofList((xs) => Math.sqrt(scatter(xs) / (xs.length - 1))),
  "STDEVP STDEV.P": ofList((xs) => Math.sqrt(scatter(xs) / xs.length)),
  "COVAR COVARIANCE.P": ofPairs((xs, ys) => scatter(xs, ys) / xs.length),
  "COVARIANCE.S": ofPairs((xs, ys) => scatter(xs, ys) / (xs.length - 1)),
  CORREL: ofPairs((xs, ys) => scatter(xs, ys) / Math.sqrt(scatter(xs) * scatter(ys))),
  SLOPE: ofPairs(slope),
  INTERCEPT: ofPairs((ys, xs) => mean(ys) - slope(ys, xs) * mean(xs)),
  "NORMDIST NORM.DIST": ofNumbers(normal, 4),
  NORMSDIST: ofNumbers(cumulative),
  "NORM.S.DIST": ofNumbers((z, isCumulative) => normal(z, 0, 1, isCumulative), 2),
  "NORMINV NORM.INV": ofNumbers((share, middle, spread) => (spread > 0 ? middle + spread * quantile(share) : NaN), 3),
  "NORMSINV NORM.S.INV": ofNumbers(quantile),
};

export const STATISTICS_FUNCTIONS: FunctionTable = Object.fromEntries(
  Object.entries(BY_SPELLINGS).flatMap(([names, definition]) => names.split(" ").map((name) => [name, definition])),
);
