import { divided, power, times } from "../operators";
import { amountOf, DIVIDED_BY_ZERO, fifteenDigits, finite, numberOf } from "../values";
import { type FunctionTable, plain, type SheetFunction, taking } from "./signature";

/** A function of `least` to `most` numbers. */
export function ofNumbers(calculate: (...numbers: number[]) => number, least = 1, most = least): SheetFunction {
  return taking(
    "one ".repeat(least) + "one? ".repeat(most - least),
    (args) => finite(calculate(...args.map(numberOf))) + 0,
  );
}

/** Rounds by size, as Excel does, and by the first fifteen digits, so that 1.005 is not 1.00499999. */
function rounding(round: (size: number) => number, least = 2): SheetFunction {
  const toPlaces = (number: number, places = 0) => {
    const scale = 10 ** Math.trunc(places);
    return Math.sign(number) * fifteenDigits(round(fifteenDigits(Math.abs(number) * scale)) / scale);
  };
  return ofNumbers(toPlaces, least, 2);
}

function toMultiple(round: (count: number) => number) {
  return (number: number, step: number) =>
    number > 0 && step < 0 ? NaN : step && fifteenDigits(round(fifteenDigits(number / step)) * step);
}

export const MATHS_FUNCTIONS: FunctionTable = {
  "-": plain(taking("one", ([value]) => times(amountOf(value), -1))),
  "+": plain(taking("one", ([value]) => value ?? 0)),
  "%": plain(taking("one", ([value]) => divided(amountOf(value), 100))),
  POWER: taking("one one", ([base, exponent]) => power(amountOf(base), amountOf(exponent))),
  ABS: ofNumbers(Math.abs),
  SIGN: ofNumbers(Math.sign),
  SQRT: ofNumbers(Math.sqrt),
  EXP: ofNumbers(Math.exp),
  LN: ofNumbers(Math.log),
  LOG10: ofNumbers(Math.log10),
  LOG: ofNumbers((number, base = 10) => fifteenDigits(Math.log(number) / Math.log(base)), 1, 2),
  PI: ofNumbers(() => Math.PI, 0),
  SIN: ofNumbers(Math.sin),
  COS: ofNumbers(Math.cos),
  TAN: ofNumbers(Math.tan),
  ASIN: ofNumbers(Math.asin),
  ACOS: ofNumbers(Math.acos),
  ATAN: ofNumbers(Math.atan),
  ATAN2: ofNumbers((x, y) => Math.atan2(y, x), 2),
  RADIANS: ofNumbers((degrees) => (degrees * Math.PI) / 180),
  DEGREES: ofNumbers((radians) => (radians * 180) / Math.PI),
  INT: ofNumbers((number) => Math.floor(fifteenDigits(number))),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor, 1),
  CEILING: ofNumbers(toMultiple(Math.ceil), 2),
  FLOOR: ofNumbers(toMultiple(Math.floor), 2),
  MROUND: ofNumbers(toMultiple(Math.round), 2),
  "CEILING.MATH": ofNumbers((number, step = 1) => toMultiple(Math.ceil)(number, Math.abs(step)), 1, 2),
  "FLOOR.MATH": ofNumbers((number, step = 1) => toMultiple(Math.floor)(number, Math.abs(step)), 1, 2),
  QUOTIENT: ofNumbers((number, divisor) => Math.trunc(number / divisor), 2),
  MOD: taking("one one", (args) => {
    const [number, divisor] = args.map(numberOf);
    return divisor === 0 ? DIVIDED_BY_ZERO : finite(number - divisor * Math.floor(number / divisor));
  }),
};
