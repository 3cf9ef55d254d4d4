// Linear forms, kept as a graph of weighted sums and multiplied out only at the objective and the constraints. A chain
// of n cells that each add a variable then costs O(n), not O(n²). Multiplying out is one reverse sweep of the graph, as
// in reverse-mode differentiation (Griewank and Walther, Evaluating Derivatives, 2008): O(k log k) in the k forms reached.
import { tidy } from "../../model/numbers";

const NONE: never[] = [];
let made = 0;
let sweeps = 0;

/** `constant` plus a weighted sum of variables. */
export class Form {
  /** A form is younger than its parts, so this orders the graph. */
  readonly age = made++;
  /** Set for a variable, and for a form that has been given a variable of its own. The sweep stops there. */
  variable = -1;
  sweep = 0;
  weight = 0;
  gross = 0;

  constructor(
    /** The whole constant, with those of the parts. */
    readonly constant: number,
    /** The value with the variables as they stand in the sheet. */
    readonly current: number,
    /** The size of the terms in `current`, for judging its rounding error. */
    readonly size: number,
    readonly parts: readonly Form[] = NONE,
    readonly weights: readonly number[] = NONE,
  ) {}

  static ofVariable(index: number, current: number): Form {
    const form = new Form(0, current, Math.abs(current));
    form.variable = index;
    return form;
  }
}

export type Amount = number | Form;

/** Adds up numbers and forms. */
export class Sum {
  private constant = 0;
  private current = 0;
  private size = 0;
  private readonly parts: Form[] = [];
  private readonly weights: number[] = [];

  add(amount: Amount, weight = 1): this {
    const isNumber = typeof amount === "number";
    this.constant += weight * (isNumber ? amount : amount.constant);
    this.current += weight * (isNumber ? amount : amount.current);
    this.size += Math.abs(weight * (isNumber ? amount : amount.size));
    if (!isNumber && weight !== 0) {
      this.parts.push(amount);
      this.weights.push(weight);
    }
    return this;
  }

  total(): Amount {
    const { constant, current, size, parts, weights } = this;
    return parts.length === 0 ? constant : new Form(constant, current, size, parts, weights);
  }
}

export function constantOf(amount: Amount): number {
  return typeof amount === "number" ? amount : amount.constant;
}

/** Every form that the roots are made of, the youngest first. */
export function formsWithin(roots: readonly Form[]): Form[] {
  const sweep = ++sweeps;
  const reached: Form[] = [];
  const reach = (form: Form) => {
    if (form.sweep === sweep) return;
    form.sweep = sweep;
    form.weight = form.gross = 0;
    reached.push(form);
  };
  roots.forEach(reach);
  for (let i = 0; i < reached.length; i++) if (reached[i].variable < 0) reached[i].parts.forEach(reach);
  return reached.sort((a, b) => b.age - a.age);
}

/** The coefficient of each variable in an amount. Terms that cancel, but for rounding, are left out. */
export function termsIn(amount: Amount): [variable: number, coefficient: number][] {
  if (typeof amount === "number") return [];
  const terms: [number, number][] = [];
  const forms = formsWithin([amount]);
  amount.weight = amount.gross = 1;
  for (const form of forms) {
    if (Math.abs(form.weight) <= 1e-14 * form.gross && Number.isFinite(form.gross)) continue;
    if (form.variable >= 0) {
      terms.push([form.variable, tidy(form.weight)]);
      continue;
    }
    form.parts.forEach((part, i) => {
      part.weight += form.weight * form.weights[i];
      part.gross += Math.abs(form.weight * form.weights[i]);
    });
  }
  return terms.reverse();
}

/** A form whose variables all cancel, as in `x - x`, is a number after all. */
export function settled(amount: Amount): Amount {
  return typeof amount !== "number" && termsIn(amount).length === 0 ? amount.constant : amount;
}
