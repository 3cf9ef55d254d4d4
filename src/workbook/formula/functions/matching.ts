// How SUMIF and the lookups find cells. Exact matches go through an index that is built once for each range, so a
// balance row for each of 1,000 nodes over 100,000 arcs costs 100,000 reads, not a hundred million.
import { type Amount, Form } from "../../../model/expression/form";
import { ifThen, isError } from "../../../model/expression/operations";
import { indicesWhere } from "../../../model/network";
import type { Frame } from "../frame";
import { compared, COMPARISONS } from "../operators";
import {
  CellError,
  Choice,
  compare,
  type Constant,
  constant,
  fifteenDigits,
  isAmount,
  numberInText,
  Refusal,
  type Scalar,
  type Table,
  varies,
  VaryingCriterion,
} from "../values";

/** A lookup tells the number 5 from the text "5". */
function lookupKey(item: Constant): unknown {
  return typeof item === "string" ? item.toLowerCase() : typeof item === "number" ? fifteenDigits(item) : item;
}

/** A criterion does not. */
function criterionKey(item: Constant): unknown {
  return lookupKey(typeof item === "string" ? (numberInText(item) ?? item) : item);
}

const KEYS = { lookup: lookupKey, criterion: criterionKey };

/** An error in a range that is searched matches nothing, and stops nothing. */
export function searchable(item: Scalar): Constant {
  return varies(item) ? constant(item) : item;
}

/** The positions, row by row, of the cells that match a value exactly. */
export function positionsOf(value: Constant, table: Table, by: keyof typeof KEYS, frame: Frame): readonly number[] {
  const index = frame.remembered(table.key && `${by} ${table.key}`, () => {
    frame.around.spend(4 * table.count);
    const positions = new Map<unknown, number[]>();
    for (let i = 0; i < table.count; i++) {
      const key = KEYS[by](searchable(table.item(i)));
      if (!positions.get(key)?.push(i)) positions.set(key, [i]);
    }
    return positions;
  });
  return index.get(KEYS[by](value)) ?? [];
}

export function positionsWhere(holds: (item: Constant) => boolean, table: Table, frame: Frame): number[] {
  frame.around.spend(table.count);
  return indicesWhere(table.count, (i) => holds(searchable(table.item(i))));
}

export function hasWildcards(value: unknown): value is string {
  return typeof value === "string" && /[*?~]/.test(value);
}

/** Matches text against `*`, `?` and their `~` escapes, going back only to the last star: O(text × pattern). */
export function wildcardTest(pattern: string): (item: Constant) => boolean {
  const steps = pattern.toLowerCase().match(/~[*?~]|[^]/g) ?? [];
  return (item) => {
    if (typeof item !== "string") return false;
    const text = item.toLowerCase();
    let [at, step, star, resume] = [0, 0, -1, 0];
    while (at < text.length) {
      if (steps[step] === "*") [star, resume] = [step++, at];
      else if (steps[step] === "?" || steps[step]?.slice(-1) === text[at]) [at, step] = [at + 1, step + 1];
      else if (star >= 0) [step, at] = [star + 1, ++resume];
      else return false;
    }
    return steps.slice(step).every((rest) => rest === "*");
  };
}

/** Excel matches text such as 1/2/2024 or 1,000 with numbers too, by the rules of the user's language. */
export function mayBeLocalNumber(value: Constant | undefined): boolean {
  return typeof value === "string" && /^(\d+[/.-]\d+[/.-]\d+|[$€£]\d[\d.,]*|\d+,[\d.,]+)$/.test(value);
}

export function localCriterion(text: string): Refusal {
  return new Refusal(
    "unsupported",
    `its criterion ${text} depends on the user's language. Take it from a number or date`,
  );
}

export interface Criterion {
  readonly holds: (item: Constant) => boolean;
  /** Present when it asks for one value exactly. */
  readonly exactly?: Constant;
}

/** Reads a criterion such as `5`, `"Oslo"`, `">=10"` or `"<>A*"`. A blank cell asks for 0. */
export function criterionOf(given: Scalar): Criterion {
  const value = searchable(given) ?? 0;
  const { operator, operand } = partsOf(value);
  const key = criterionKey(operand);
  let equals = hasWildcards(operand) ? wildcardTest(operand) : (item: Constant) => criterionKey(item) === key;
  if (operand === "") equals = (item) => item === null || (item === "" && operator === "");
  if (operator === "<>")
    return { holds: (item) => (typeof operand === "number" ? lookupKey(item) !== key : !equals(item)) };
  const inOrder = operator === "=" ? undefined : COMPARISONS.get(operator);
  if (!inOrder) return { holds: equals, exactly: operand === "" || hasWildcards(operand) ? undefined : operand };
  const isComparable = (item: Constant): item is Exclude<Constant, CellError> =>
    typeof item === typeof operand && item !== null;
  return { holds: (item) => isComparable(item) && !(operand instanceof CellError) && inOrder(compare(item, operand)) };
}

function partsOf(value: Exclude<Constant, null>): { operator: string; operand: Constant } {
  const [, operator = "", text] = typeof value === "string" ? (/^(<>|[<>]=?|=)?([^]*)$/.exec(value) ?? []) : [];
  return { operator, operand: text === undefined ? value : operandOf(text, operator) };
}

/** The truth that a cell meets a criterion, where either may depend on the variables. */
export function meeting(given: Scalar): (item: Scalar) => Amount {
  if (given instanceof Choice && !(given instanceof VaryingCriterion)) {
    const tests = given.cases.map(({ value }) => meeting(value));
    return (item) => given.select(tests.map((test) => test(item)));
  }
  const holds = varies(given) ? undefined : criterionOf(given).holds;
  const { operator, operand } =
    given instanceof VaryingCriterion
      ? { operator: given.operator, operand: given.amount }
      : given instanceof Form
        ? { operator: "", operand: given }
        : partsOf(given ?? 0);
  const ofOtherKind = Number(operator === "<>");
  const test = (item: Scalar): Amount => {
    if (item instanceof Choice) return ifThen(isError(item.cases[0].when), ofOtherKind, item.asAmount(test));
    if (holds && !(item instanceof Form)) return Number(holds(item));
    const amount = typeof item === "string" && /^=?$/.test(operator) ? numberInText(item) : item;
    if (!isAmount(amount) || !isAmount(operand)) return ofOtherKind;
    return ifThen(isError(amount), ofOtherKind, compared(operator || "=", amount, operand));
  };
  return test;
}

function operandOf(text: string, operator: string): Constant {
  if (/^(true|false)$/i.test(text)) return text.length === 4;
  const number = numberInText(text);
  const isOrdered = /[<>]/.test(operator);
  if (number === undefined && isOrdered && (mayBeLocalNumber(text) || (operator !== "<>" && /^-?\d/.test(text)))) {
    throw localCriterion(operator + text);
  }
  return number ?? text;
}
