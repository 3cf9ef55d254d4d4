import type { Frame } from "../frame";
import type { Value } from "../values";

/**
 * How a function takes an argument. Given a range or array for `one`, it is called once for each cell. A `range` is
 * taken whole, and in an `array` the arithmetic works on whole ranges even outside an array formula.
 */
export type ArgumentKind = "one" | "range" | "array";

/** An argument that is left out is `undefined`, and one that is left empty is `null`. */
export type Arguments = readonly (Value | undefined)[];

export type Calculate = (args: Arguments, frame: Frame) => Value;

export type SheetFunction = {
  readonly least: number;
  readonly most: number;
  /** So simple that if the sheet's saved value disagrees with ours, the sheet is out of date. */
  readonly plain?: boolean;
  /** It is given a `Choice` as it is. Otherwise it is called once for each case. */
  readonly takesChoices?: boolean;
} & (
  | { readonly kindOf: (index: number) => ArgumentKind; readonly calculate: Calculate }
  /** It evaluates only the arguments that it needs. */
  | { readonly choose: (args: readonly (() => Value)[], frame: Frame, arrays: boolean) => Value }
);

export type FunctionTable = Readonly<Record<string, SheetFunction>>;

/** Declares a function by its arguments: `"one range one?"`. Those after `...` may repeat, as in `"range ... range one"`. */
export function taking(signature: string, calculate: Calculate): SheetFunction {
  const [fixed, repeated = []] = signature.split("...").map((part) => part.split(" ").filter(Boolean));
  const kinds = (words: string[]) => words.map((word) => word.replace("?", "") as ArgumentKind);
  const [first, rest] = [kinds(fixed), kinds(repeated)];
  return {
    least: [...fixed, ...repeated].filter((word) => !word.endsWith("?")).length,
    most: rest.length > 0 ? Infinity : first.length,
    kindOf: (index) => first[index] ?? rest[(index - first.length) % rest.length],
    calculate,
  };
}

export function takingChoices(definition: SheetFunction): SheetFunction {
  return { ...definition, takesChoices: true };
}

/** Names with spaces between are spellings of one function, such as an old and a new. */
export function bySpellings(table: FunctionTable): FunctionTable {
  return Object.fromEntries(
    Object.entries(table).flatMap(([names, definition]) => names.split(" ").map((name) => [name, definition])),
  );
}

export function plain(definition: SheetFunction): SheetFunction {
  return { ...definition, plain: true };
}
