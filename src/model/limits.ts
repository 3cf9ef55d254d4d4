import { badInput } from "./errors";
import { inWords } from "./numbers";

/** Cells in one argument, not counting blank rows at its end. */
export const MOST_INPUT_CELLS = 10_000_000;

/** Cells in one result. */
export const MOST_RESULT_CELLS = 10_000_000;

/** Refuses work that is past a stated limit. docs/limits.md lists them all. */
export function requireWithin(limit: number, count: number, what: string, cure: string): void {
  if (count > limit) throw badInput(`${what}: ${inWords(count)} is over the limit of ${inWords(limit)}. ${cure}`);
}
