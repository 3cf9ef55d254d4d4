import fc from "fast-check";
import { evaluate, notesOf } from "../support/evaluate";

/** A report's parts by name. */
export async function reportOf(name, data, options = null, ...more) {
  const cells = await evaluate(name, [...data, null, options, ...more]);
  const notes = notesOf(cells);
  return {
    status: cells[0][1],
    objective: cells[1][1] === "" ? undefined : cells[1][1],
    body: cells.slice(2, cells.length - notes.length),
    notes: notes.join("\n"),
    tied: notes.some((note) => note.startsWith("Other optimal plans exist")),
    part: (part) => evaluate(name, [...data, part, options, ...more]),
  };
}

/** The message of the #VALUE! that a formula gives. */
export async function refusal(name, args, source = {}) {
  const error = await evaluate(name, args, source).catch((reason) => reason);
  expect(error.code).toBe("#VALUE!");
  return error.message;
}

export const column = (values) => values.map((value) => [value]);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const upTo = (count) => Array.from({ length: count }, (_, index) => index);
export const exactly = (length, entry) => fc.array(entry, { minLength: length, maxLength: length });

/** Whole numbers or tenths from `min` to `max`, few enough for ties to be common. */
export const smallNumber = (min, max) =>
  fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min, max }).map((n) => n / 10),
  );

export const sometimesClosed = (entry) =>
  fc.oneof({ arbitrary: entry, weight: 4 }, { arbitrary: fc.constant("x"), weight: 1 });

export function orderings(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item, k) => orderings(items.filter((_, j) => j !== k)).map((rest) => [item, ...rest]));
}

/** The least of some totals, and whether it occurs twice. */
export function leastOf(totals) {
  const least = totals.reduce((a, b) => Math.min(a, b), Infinity);
  return { least, tied: totals.filter((total) => total - least < 1e-9).length > 1 };
}
