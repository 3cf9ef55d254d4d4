// Text is how models build the keys that SUMIF and the lookups search for.
import { boundedText } from "../operators";
import { amountOf, Reference, Refusal, Table, textOf, truthOf, type Value, wholeOf, WRONG_KIND } from "../values";
import type { Frame } from "../frame";
import { hasWildcards } from "./matching";
import { type Arguments, type FunctionTable, type SheetFunction, taking } from "./signature";

function ofText(calculate: (text: string) => Value): SheetFunction {
  return taking("one", ([text]) => calculate(textOf(text)));
}

function atLeast(least: number, value: Value | undefined): number {
  const whole = value === undefined ? 1 : wholeOf(value);
  if (whole < least) throw WRONG_KIND;
  return whole;
}

function joined(args: Arguments, separator: string, keepEmpty: boolean, frame: Frame): string {
  let text: string | undefined;
  const add = (item: Value | undefined) => {
    if (keepEmpty || textOf(item) !== "")
      text = boundedText((text === undefined ? "" : text + separator) + textOf(item));
  };
  for (const arg of args) {
    if (arg instanceof Table || arg instanceof Reference) frame.forEachIn(frame.table(arg), add);
    else add(arg);
  }
  return text ?? "";
}

function finding(ignoringCase: boolean): SheetFunction {
  return taking("one one one?", ([sought, within, from]) => {
    const [needle, text] = [sought, within].map((value) =>
      ignoringCase ? textOf(value).toLowerCase() : textOf(value),
    );
    if (ignoringCase && hasWildcards(needle))
      throw new Refusal("unsupported", "its SEARCH has wildcards, which is not supported");
    return text.indexOf(needle, atLeast(1, from) - 1) + 1 || WRONG_KIND;
  });
}

export const TEXT_FUNCTIONS: FunctionTable = {
  CONCATENATE: taking("... one", (args, frame) => joined(args, "", true, frame)),
  CONCAT: taking("... range", (args, frame) => joined(args, "", true, frame)),
  TEXTJOIN: taking("one one ... range", ([separator, skip, ...args], frame) =>
    joined(args, textOf(separator), !truthOf(skip), frame),
  ),
  LEN: ofText((text) => text.length),
  UPPER: ofText((text) => text.toUpperCase()),
  LOWER: ofText((text) => text.toLowerCase()),
  TRIM: ofText((text) => text.split(" ").filter(Boolean).join(" ")),
  LEFT: taking("one one?", ([text, count]) => textOf(text).slice(0, atLeast(0, count))),
  RIGHT: taking("one one?", ([text, count]) =>
    textOf(text).slice(Math.max(0, textOf(text).length - atLeast(0, count))),
  ),
  MID: taking("one one one", ([text, from, count]) =>
    textOf(text)
      .slice(atLeast(1, from) - 1)
      .slice(0, atLeast(0, count)),
  ),
  FIND: finding(false),
  SEARCH: finding(true),
  EXACT: taking("one one", ([left, right]) => textOf(left) === textOf(right)),
  SUBSTITUTE: taking("one one one", ([text, from, to], frame) =>
    textOf(from) === "" ? textOf(text) : joined(textOf(text).split(textOf(from)), textOf(to), true, frame),
  ),
  VALUE: taking("one", ([text]) => (typeof text === "boolean" ? WRONG_KIND : amountOf(text))),
};
