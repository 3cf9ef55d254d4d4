import type { LinearModel } from "../../model/linear";
import { scaled, spread } from "../highs/scaling";

/** HiGHS's tolerances are 1e-6 and 1e-7. Past this ratio, they can hide the smaller of two numbers in one sum. */
const SAFE_SPREAD = 1e6;
const LARGEST_SAFE_WHOLE = 1e9;

/** Whether a model's numbers stay so far apart, in any units, that HiGHS may cut off its best plan unnoticed. */
export function strainsTolerances(original: LinearModel): boolean {
  const { model } = scaled(original);
  const { starts, values } = model.matrix;
  for (let i = 0; i < model.rowLower.length; i++) {
    if (spread(values.subarray(starts[i], starts[i + 1])) >= SAFE_SPREAD) return true;
  }
  const limits = [...model.rowLower, ...model.rowUpper, ...model.lower, ...model.upper].map(Math.abs);
  return (
    spread(model.costs) > 1e9 ||
    limits.some((limit) => limit > 0 && limit < Infinity && (limit < 1e-5 || limit > LARGEST_SAFE_WHOLE))
  );
}
