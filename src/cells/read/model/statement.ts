import type { Relation } from "../../../model/linear";
import type { Sense } from "../../../model/status";
import { NAME } from "./expression";
import { relationIn, typeIn, type VariableType } from "./vocabulary";

/** One line of a text model, taken apart but with its expressions still as text. */
export type Statement =
  | { readonly kind: "objective"; readonly label?: string; readonly sense: Sense; readonly expression: string }
  /** `0 <= x <= 5` has three sides and two relations. */
  | {
      readonly kind: "constraint";
      readonly label?: string;
      readonly sides: string[];
      readonly relations: Relation[];
      readonly strict: boolean;
    }
  | { readonly kind: "declaration"; readonly label?: string; readonly type: VariableType; readonly names: string[] }
  | { readonly kind: "caption" | "unknown"; readonly label?: string };

const CAPTION = /^(subject to|such that|s\.? ?t\.?|where|with|and|constraints?|bounds|objective|end):?$/i;
const LEAD_IN = /^(subject to|such that|s\.t\.|st:)\s*:?\s+/i;
const DIRECTION = /^(max|min)(?:imi[sz]e|imum)?(?![\p{L}\p{N}_])\.?\s*/iu;
const RELATION = /(<=|=<|>=|=>|==|[<>=≤≥≦≧⩽⩾])/;
const NAMED_OBJECTIVE = new RegExp(`^(?:[^:=<>]*:|(?:${NAME.source})?\\s*=(?![<>]))\\s*`, "u");
const WHOLE_NAME = new RegExp(`^${NAME.source}$`, "u");

export function parseStatement(line: string): Statement {
  const text = line
    .replace(/(^|\s)(#|\/\/).*/, "")
    .replace(/[;,\s]$/, "")
    .trim()
    .replace(LEAD_IN, "");
  if (text === "" || CAPTION.test(text)) return { kind: "caption" };
  const objective = objectiveIn(text);
  if (objective) return objective;
  const colon = text.indexOf(":");
  const [label, body] = colon < 0 ? [undefined, text] : [text.slice(0, colon).trim(), text.slice(colon + 1).trim()];
  const statement =
    objectiveIn(body) ?? declarationIn(body) ?? constraintIn(body) ?? declarationIn(text.replace(":", " "));
  return {
    ...(statement ?? { kind: body === "" && !typeIn(label ?? "") ? "caption" : "unknown" }),
    label: label || undefined,
  };
}

/** `max 3x`, `Maximize profit: 3x` or `max z = 3x`; but `Max land: x <= 40` is a constraint. */
function objectiveIn(text: string): Statement | undefined {
  const direction = DIRECTION.exec(text);
  if (!direction) return undefined;
  const expression = text.slice(direction[0].length).replace(NAMED_OBJECTIVE, "");
  if (RELATION.test(expression) || (/:.*=/.test(text) && !/^[^:]{3,9}:\s*\w+\s*=/.test(text))) return undefined;
  return { kind: "objective", sense: direction[1].toLowerCase() === "max" ? "max" : "min", expression };
}

/** `int x, y`, `x, y integer`, or the customary `x, y >= 0`, which says what holds anyway. */
function declarationIn(text: string): Statement | undefined {
  const nonNegative = /^(.*,.*?)\s*(>=|≥)\s*0$/.exec(text);
  const words = (nonNegative?.[1] ?? text).split(/[\s,]+(?![^[]*\])/).filter(Boolean);
  const typeOf = (word: string) => (word.length > 2 && word.toLowerCase() !== "and" ? typeIn(word) : undefined);
  const types = words.map(typeOf).filter((type) => type !== undefined);
  const names = words.filter((word) => !typeOf(word) && word !== "and");
  if ((!nonNegative && types.length === 0) || names.length === 0 || !names.every((name) => WHOLE_NAME.test(name)))
    return undefined;
  return { kind: "declaration", type: types.reduce((all, type) => ({ ...all, ...type }), {}), names };
}

function constraintIn(text: string): Statement | undefined {
  const pieces = text.replace(/([<>]) +=/g, "$1=").split(RELATION);
  if (pieces.length < 3) return undefined;
  const signs = pieces.filter((_, index) => index % 2 === 1);
  return {
    kind: "constraint",
    sides: pieces.filter((_, index) => index % 2 === 0),
    relations: signs.map((sign) => relationIn(sign) ?? "="),
    strict: signs.some((sign) => sign === "<" || sign === ">"),
  };
}
