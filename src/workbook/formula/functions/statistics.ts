// Statistics of lists. Formula.js has these, but compiles code as it loads, which the add-in's security policy forbids.
import { CURVES } from "../../../model/expression/curves";
import type { Amount } from "../../../model/expression/form";
import {
  above,
  abs,
  affine,
  applied,
  difference,
  equal,
  ifThen,
  ordered,
  sum,
} from "../../../model/expression/operations";
import type { Frame } from "../frame";
import { divided, power, times } from "../operators";
import { amountOf, BAD_NUMBER, finite, NOT_AVAILABLE, numberOf, truthOf, VariesError, wholeOf } from "../values";
import { ofAmounts } from "./numeric";
import { type Arguments, bySpellings, type FunctionTable, type SheetFunction, taking } from "./signature";
import { amountsIn, entryOf } from "./sums";

type List = readonly Amount[];

/** A function of all the numbers in its arguments. */
function ofList(calculate: (xs: List) => Amount): SheetFunction {
  return taking("... range", (args, frame) => finite(calculate(amountsIn(args, frame))));
}

/** A function of the numbers in one range, and one more. */
function ofRanked(calculate: (xs: List, other: number) => Amount): SheetFunction {
  return taking("array one", ([list, other], frame) => finite(calculate(amountsIn([list], frame), numberOf(other))));
}

/** Two ranges side by side. A pair that lacks a number is passed over. */
function pairsIn(ranges: Arguments, frame: Frame): [List, List] {
  const [first, second] = ranges.map((range) => frame.table(range));
  if (first.count !== second.count) throw NOT_AVAILABLE;
  frame.around.spend(2 * first.count);
  const pairs = Array.from({ length: first.count }, (_, i) => [entryOf(first.item(i)), entryOf(second.item(i))]).filter(
    (pair) => pair.every(({ counts }) => counts !== 0),
  );
  if (pairs.some((pair) => pair.some(({ counts }) => counts !== 1))) throw new VariesError();
  return [pairs.map(([{ amount }]) => amount), pairs.map(([, { amount }]) => amount)];
}

function ofPairs(calculate: (first: List, second: List) => Amount): SheetFunction {
  return taking("array array", (args, frame) => finite(calculate(...pairsIn(args, frame))));
}

const root = (x: Amount) => applied(CURVES.sqrt, x);
const square = (x: Amount) => times(x, x);
const mean = (xs: List) => divided(sum(xs), xs.length);
const variance = (xs: List, lost: number) => divided(scatter(xs), Math.max(0, xs.length - lost));
const slope = (ys: List, xs: List) => divided(scatter(xs, ys), scatter(xs));
const correlation = (xs: List, ys: List) => divided(scatter(xs, ys), root(times(scatter(xs), scatter(ys))));
const forecast = (x: Amount, ys: List, xs: List) => sum([mean(ys), times(slope(ys, xs), difference(x, mean(xs)))]);

function deviations(xs: List): List {
  const middle = mean(xs);
  return xs.map((x) => difference(x, middle));
}

/** The sum of the products of deviations from the means. */
function scatter(xs: List, ys = xs): Amount {
  const own = deviations(xs);
  const others = ys === xs ? own : deviations(ys);
  return sum(own.map((deviation, i) => times(deviation, others[i])));
}

/** The sum of a power of the deviations, in sample standard deviations. */
function moment(xs: List, order: number): Amount {
  return divided(sum(deviations(xs).map((deviation) => power(deviation, order))), power(variance(xs, 1), order / 2));
}

function kurtosis(xs: List): Amount {
  const n = xs.length;
  return divided(affine(moment(xs, 4), (n * (n + 1)) / (n - 1), -3 * (n - 1) ** 2), Math.max(0, n - 3) * (n - 2));
}

/** Between the two amounts around a place in ascending order, counted from 0. */
function interpolated(xs: List, place: number): Amount {
  const [below, share] = [Math.floor(place + 1e-12), place - Math.floor(place + 1e-12)];
  if (share < 1e-12) return ordered(xs, below);
  return sum([affine(ordered(xs, below), 1 - share), affine(ordered(xs, below + 1), share)]);
}

const percentile = (xs: List, share: number) => interpolated(xs, share * (xs.length - 1));
const percentileBetween = (xs: List, share: number) => interpolated(xs, share * (xs.length + 1) - 1);

/** `tied` is what each other amount that ties with it adds. */
function ranking(tied: number): SheetFunction {
  return taking("one range one?", ([value, list, isAscending], frame) => {
    const [x, xs] = [amountOf(value), amountsIn([list], frame)];
    frame.around.spend(8 * xs.length);
    const others = xs.filter((other) => typeof other === "number" || other !== x);
    const ahead = others.map((other) => (truthOf(isAscending) ? above(x, other) : above(other, x)));
    const isListed = others.length < xs.length;
    const ties =
      isListed && tied === 0 ? 1 : sum([xs.length - others.length, ...others.map((other) => equal(x, other))]);
    if (ties === 0) throw NOT_AVAILABLE;
    const rank = sum([1 - tied, ...ahead, affine(ties, tied)]);
    return isListed ? rank : ifThen(above(ties, 0), rank, NaN);
  });
}

export const STATISTICS_FUNCTIONS: FunctionTable = bySpellings({
  SUMSQ: ofList((xs) => sum(xs.map(square))),
  SUMXMY2: ofPairs((xs, ys) => sum(xs.map((x, i) => square(difference(x, ys[i]))))),
  SUMX2MY2: ofPairs((xs, ys) => difference(sum(xs.map(square)), sum(ys.map(square)))),
  SUMX2PY2: ofPairs((xs, ys) => sum([...xs, ...ys].map(square))),
  SMALL: ofRanked((xs, rank) => ordered(xs, wholeOf(rank) - 1)),
  LARGE: ofRanked((xs, rank) => ordered(xs, xs.length - Math.ceil(rank))),
  "PERCENTILE PERCENTILE.INC": ofRanked(percentile),
  "PERCENTILE.EXC": ofRanked(percentileBetween),
  "QUARTILE QUARTILE.INC": ofRanked((xs, quarter) => percentile(xs, wholeOf(quarter) / 4)),
  "QUARTILE.EXC": ofRanked((xs, quarter) => percentileBetween(xs, wholeOf(quarter) / 4)),
  MEDIAN: ofList((xs) => percentile(xs, 0.5)),
  "RANK RANK.EQ": ranking(0),
  "RANK.AVG": ranking(0.5),
  GEOMEAN: ofList((xs) => applied(CURVES.exp, mean(xs.map((x) => applied(CURVES.log, x))))),
  HARMEAN: ofList((xs) => {
    if (xs.some((x) => typeof x === "number" && x <= 0)) throw BAD_NUMBER;
    return divided(1, mean(xs.map((x) => divided(1, x))));
  }),
  AVEDEV: ofList((xs) => mean(deviations(xs).map(abs))),
  DEVSQ: ofList(scatter),
  "VAR VAR.S": ofList((xs) => variance(xs, 1)),
  "VARP VAR.P": ofList((xs) => variance(xs, 0)),
  "STDEV STDEV.S": ofList((xs) => root(variance(xs, 1))),
  "STDEVP STDEV.P": ofList((xs) => root(variance(xs, 0))),
  SKEW: ofList((xs) => divided(times(moment(xs, 3), xs.length), (xs.length - 1) * (xs.length - 2))),
  KURT: ofList(kurtosis),
  STANDARDIZE: ofAmounts((x, middle, spread) => divided(difference(x, middle), spread), 3),
  "COVAR COVARIANCE.P": ofPairs((xs, ys) => divided(scatter(xs, ys), xs.length)),
  "COVARIANCE.S": ofPairs((xs, ys) => divided(scatter(xs, ys), xs.length - 1)),
  "CORREL PEARSON": ofPairs(correlation),
  RSQ: ofPairs((xs, ys) => divided(square(scatter(xs, ys)), times(scatter(xs), scatter(ys)))),
  SLOPE: ofPairs(slope),
  INTERCEPT: ofPairs((ys, xs) => forecast(0, ys, xs)),
  STEYX: ofPairs((ys, xs) =>
    root(divided(difference(scatter(ys), times(slope(ys, xs), scatter(xs, ys))), xs.length - 2)),
  ),
  "FORECAST FORECAST.LINEAR": taking("one array array", ([x, ...ranges], frame) =>
    finite(forecast(amountOf(x), ...pairsIn(ranges, frame))),
  ),
});
