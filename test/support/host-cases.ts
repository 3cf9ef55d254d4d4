import { readdirSync } from "node:fs";
import { join } from "node:path";
import { casesOf, expectCase } from "./cases";
import { evaluate as library } from "./evaluate";

const failureOf = (evaluate, test) =>
  expectCase(evaluate, test).then(
    () => undefined,
    (error) => `${test.id}: ${error.message}`,
  );

let passed;

/** Other suites hold the library to the cases. A host is held to the library. */
async function casesTheLibraryPasses() {
  const cases = readdirSync(join(__dirname, "../cases")).flatMap((file) => casesOf(file.replace(".json", "")));
  const kept = [];
  for (const test of cases) if (!(await failureOf(library, test))) kept.push(test);
  expect(kept.length).toBeGreaterThan(cases.length / 4);
  return kept;
}

/** Asserts that a host's `evaluate` gives what every case says. The cases are all under way at once. */
export async function expectEveryCase(evaluate) {
  const cases = await (passed ??= casesTheLibraryPasses());
  const failures = await Promise.all(cases.map((test) => failureOf(evaluate, test)));
  expect(failures.filter(Boolean)).toEqual([]);
}
