import { readdirSync } from "node:fs";
import { join } from "node:path";
import { casesOf, expectCase } from "./cases";

const failureOf = (evaluate, test) =>
  expectCase(evaluate, test).then(
    () => undefined,
    (error) => `${test.id}: ${error.message}`,
  );

/** Asserts that a host's `evaluate` gives what every case says. The cases are all under way at once. */
export async function expectEveryCase(evaluate) {
  const cases = readdirSync(join(__dirname, "../cases")).flatMap((file) => casesOf(file.replace(".json", "")));
  const failures = await Promise.all(cases.map((test) => failureOf(evaluate, test)));
  expect(failures.filter(Boolean)).toEqual([]);
}
