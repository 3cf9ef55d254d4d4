import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Library from "../../hosts/node";

/** The built package, as a user would load it. Items run in the project's root. */
export function library(): typeof Library {
  return createRequire(resolve("package.json"))(resolve("."));
}

/** Evaluates a formula's whole report, and returns its objective. */
export async function objectiveOf(
  name: string,
  args: readonly Library.Argument[],
  statuses = ["Optimal"],
): Promise<number> {
  const report = await library().evaluate(name, args);
  if (statuses.includes(String(report[0][1]))) return Number(report[1][1]);
  throw new Error(`${name} was ${report[0][1]}: ${report[report.length - 1][1]}`);
}
