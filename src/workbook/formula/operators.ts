import { type Amount, Form, settled, Sum } from "./form";
import {
  amountOf,
  BAD_NUMBER,
  CellError,
  compare,
  constant,
  DIVIDED_BY_ZERO,
  finite,
  Refusal,
  type Scalar,
  textOf,
  WRONG_KIND,
} from "./values";

/** Excel's limit on the characters in a cell. */
const LONGEST_TEXT = 32_767;

export const COMPARISONS = new Map<string, (order: number) => boolean>([
  ["=", (order) => order === 0],
  ["<>", (order) => order !== 0],
  ["<", (order) => order < 0],
  ["<=", (order) => order <= 0],
  [">", (order) => order > 0],
  [">=", (order) => order >= 0],
]);

const ARITHMETIC = new Map<string, (left: Amount, right: Amount) => Amount>([
  ["+", (left, right) => plus(left, right, 1)],
  ["-", (left, right) => plus(left, right, -1)],
  ["*", times],
  ["/", divided],
  ["^", power],
]);

export function isArithmetic(operator: string): boolean {
  return ARITHMETIC.has(operator);
}

export function operate(operator: string, left: Scalar, right: Scalar): Scalar {
  const arithmetic = ARITHMETIC.get(operator);
  if (arithmetic) return arithmetic(amountOf(left), amountOf(right));
  if (left instanceof CellError) throw left;
  if (right instanceof CellError) throw right;
  const holds = COMPARISONS.get(operator);
  if (!holds) return boundedText(textOf(left) + textOf(right));
  // Every number sorts before any text, so `x = ""` has one answer whatever x is.
  const beside = (value: Scalar, other: Scalar) => (value instanceof Form && typeof other === "string" ? 0 : value);
  return holds(compare(constant(beside(left, right)), constant(beside(right, left))));
}

export function boundedText(text: string): string {
  if (text.length > LONGEST_TEXT) throw WRONG_KIND;
  return text;
}

function plus(left: Amount, right: Amount, sign: 1 | -1): Amount {
  if (typeof left !== "number" || typeof right !== "number") return new Sum().add(left).add(right, sign).total();
  const sum = finite(left + sign * right);
  // Like Excel, take what is left of two numbers that agree in all their digits to be nothing.
  return Math.abs(sum) < 5e-16 * Math.abs(left) ? 0 : sum;
}

export function times(left: Amount, right: Amount): Amount {
  if (typeof left === "number")
    return typeof right === "number" ? finite(left * right) : new Sum().add(right, left).total();
  if (typeof right === "number") return times(right, left);
  const [a, b] = [settled(left), settled(right)];
  if (typeof a === "number" || typeof b === "number") return times(a, b);
  throw new Refusal("nonlinear", "it multiplies two amounts that both depend on the variable cells");
}

export function divided(left: Amount, right: Amount): Amount {
  const divisor = settled(right);
  if (typeof divisor !== "number")
    throw new Refusal("nonlinear", "it divides by an amount that depends on the variable cells");
  if (divisor === 0) throw DIVIDED_BY_ZERO;
  return typeof left === "number" ? finite(left / divisor) : times(left, 1 / divisor);
}

export function power(left: Amount, right: Amount): Amount {
  const [base, exponent] = [settled(left), settled(right)];
  if (typeof exponent !== "number") throw new Refusal("nonlinear", "its exponent depends on the variable cells");
  if (exponent === 1) return base;
  if (typeof base !== "number")
    throw new Refusal("nonlinear", "it raises an amount that depends on the variable cells to a power");
  if (base === 0 && exponent <= 0) throw exponent === 0 ? BAD_NUMBER : DIVIDED_BY_ZERO;
  return finite(base ** exponent);
}
