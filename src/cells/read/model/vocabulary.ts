// The words of a linear model, in their usual spellings.
import type { Relation } from "../../../model/linear";
import type { Sense } from "../../../model/status";
import { nameKey } from "../names";

const RELATIONS: readonly (readonly [Relation, RegExp])[] = [
  ["<=", /^(<=|=<|<|≤|≦|⩽|≤=|\.?le\.?|\\?leq?|lte|atmost|upto|no(t)?morethan|lessthan(orequal(to)?)?)$/],
  [">=", /^(>=|=>|>|≥|≧|⩾|≥=|\.?ge\.?|\\?geq?|gte|atleast|no(t)?lessthan|(greater|more)than(orequal(to)?)?)$/],
  ["=", /^(==?|\.?eq\.?|equals?(to)?|exactly)$/],
];

/** Quotes are dropped because people add them to stop a sheet from taking `=` for a formula. */
function compact(text: string): string {
  return nameKey(text.normalize("NFKC")).replace(/[\s'"`‘’“”]/g, "");
}

export function relationIn(text: string): Relation | undefined {
  if (text === "" || text.length > 40) return undefined;
  const key = compact(text);
  return RELATIONS.find(([, spelling]) => spelling.test(key))?.[0];
}

export function isStrictRelation(text: string): boolean {
  return /^([<>]|(less|greater|more)than)$/.test(compact(text));
}

export const RELATION_CURE = "Type <=, >= or =.";

/** How surely a label names the objective: `Maximize`, `Max profit`, `Max`, and least of all `Maximum`. */
export const Sureness = { noun: 0, short: 1, phrase: 2, verb: 3 } as const;

export interface Direction {
  readonly sense: Sense;
  readonly sureness: number;
}

export function directionIn(text: string): Direction | undefined {
  const key = nameKey(text);
  const found = key
    .split(/[^\p{L}]+/u)
    .filter((word) => /^(max|min)(imum|imal|imi[sz](e|es|ing|ed|ation|ar|er)|imieren)?$/.test(word));
  const verb = found.find((word) => /imi/.test(word));
  if (!verb && new Set(found.map((word) => word.slice(0, 3))).size !== 1) return undefined;
  const word = verb ?? found[0];
  const alone = key.replace(/[.:]+$/, "") === word;
  const sureness = verb ? Sureness.verb : !alone ? Sureness.phrase : word.length === 3 ? Sureness.short : Sureness.noun;
  return { sense: word.startsWith("max") ? "max" : "min", sureness };
}

/** The optional rows of a block. `integer`, `binary` and `free` hold yes or no for each variable. */
export type RowKeyword = "lower" | "upper" | "type" | "integer" | "binary" | "free" | "solution";

const KEYWORDS: readonly (readonly [RowKeyword, RegExp])[] = [
  ["lower", /^(lb|lo|low|at least|floor|lower( ?(bounds?|limits?))?|min(imum)?\.? (bounds?|values?|limits?))$/],
  ["upper", /^(ub|up|high|at most|ceiling|upper( ?(bounds?|limits?))?|max(imum)?\.? (bounds?|values?|limits?))$/],
  ["type", /^((var(iable)?\.? )?(types?|kinds?)|vtype|domain|integrality)$/],
  ["integer", /^(int|integers?|whole( numbers?)?)$/],
  ["binary", /^(bin|binary|binaries)$/],
  ["free", /^(free|unrestricted)$/],
  [
    "solution",
    /^((optimal|final|current|variable) )?(solutions?|values?)$|^(decisions?|decision variables?|changing cells|variable cells|answers?|results?)$/,
  ],
];

export function keywordIn(text: string): RowKeyword | undefined {
  const key = nameKey(text)
    .replace(/ ?(\(.*\))? ?[:?]?$/, "")
    .replace(/[_-]/g, " ");
  return KEYWORDS.find(([, spelling]) => spelling.test(key))?.[0];
}

/** The heading of a column of left-hand sides, in a sheet made for Solver. */
export function isTotalHeading(text: string): boolean {
  return /^(totals?( (used?|usage|amount|lhs))?|l\.?h\.?s\.?|left[- ]?(hand[- ]?)?side|sum|sumproduct|used|usage|amount used)$/.test(
    nameKey(text),
  );
}

export interface VariableType {
  readonly integer?: boolean;
  readonly binary?: boolean;
  readonly free?: boolean;
}

const TYPES: readonly (readonly [VariableType, RegExp])[] = [
  [{ integer: true }, /^(i|int|integers?|whole|gen|general)$/],
  [{ binary: true }, /^(b|bin|binary|binaries|bool|boolean|0\/1|0-1|yes\/no)$/],
  [{ free: true }, /^(free|urs|unrestricted)$/],
  [{}, /^(c|cont|continuous|real|decimal|float|non-?negative|>=0|≥0|-|number|and)$/],
];

export const TYPE_CURE = "Type int, bin or free, or leave it blank.";

/** Reads `int`, `Binary`, `free integer` and their like. */
export function typeIn(text: string): VariableType | undefined {
  let type: VariableType = {};
  for (const word of nameKey(text)
    .replace(/= 0/, "=0")
    .split(/[ ,;+&.]+/)
    .filter(Boolean)) {
    const meaning = TYPES.find(([, spelling]) => spelling.test(word))?.[0];
    if (!meaning) return undefined;
    type = { ...type, ...meaning };
  }
  return type.binary && type.free ? undefined : type;
}

export function yesOrNoIn(text: string): boolean | undefined {
  const key = nameKey(text);
  return /^(y|yes|true|1|x|✓|✔)$/.test(key) ? true : /^(|n|no|false|0|-)$/.test(key) ? false : undefined;
}
