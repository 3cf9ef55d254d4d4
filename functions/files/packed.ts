import type { FileResult } from "./result";

/** A result on its way from the worker. Two lists cross far faster than an object with a key for each variable. */
export interface PackedResult extends Omit<FileResult, "values"> {
  readonly plan?: { readonly names: readonly string[]; readonly values: Float64Array };
}

export function unpackResult({ sheet, status, objective, plan, ...rest }: PackedResult): FileResult {
  const values = Object.fromEntries(plan ? plan.names.map((name, j) => [name, plan.values[j]]) : []);
  return { sheet, status, objective, values, ...rest };
}
