import type { LinearModel } from "./linear";
import { tidy } from "./numbers";

/** Sums, each with the total size of its terms, which says how much of it may be rounding noise. */
export interface Sums {
  readonly totals: Float64Array;
  readonly sizes: Float64Array;
}

/** `tidy` allows for a long chain of operations. One sum of clean terms needs only this share of that. */
export const ONE_SUM = 0.05;

/** Each constraint's left-hand side. */
export function rowTotals({ matrix: { starts, columns, values } }: LinearModel, plan: Float64Array): Sums {
  const [totals, sizes] = [new Float64Array(starts.length - 1), new Float64Array(starts.length - 1)];
  for (let i = 0; i < totals.length; i++) {
    let total = 0;
    let size = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const term = values[k] * plan[columns[k]];
      total += term;
      size += Math.abs(term);
    }
    totals[i] = total;
    sizes[i] = size;
  }
  return { totals, sizes };
}

/** Each variable's cost, less what it uses of each constraint at that constraint's price. */
export function netCosts({ matrix: { starts, columns, values }, costs }: LinearModel, prices: Float64Array): Sums {
  const [totals, sizes] = [costs.slice(), costs.map(Math.abs)];
  for (let i = 0; i < prices.length; i++) {
    if (prices[i] === 0) continue;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const term = values[k] * prices[i];
      totals[columns[k]] -= term;
      sizes[columns[k]] += Math.abs(term);
    }
  }
  return { totals, sizes };
}

/** The objective of a plan, free of noise. */
export function objectiveOf({ costs, offset }: LinearModel, plan: Float64Array): number {
  let [total, size] = [offset, Math.abs(offset)];
  for (let j = 0; j < costs.length; j++) {
    total += costs[j] * plan[j];
    size += Math.abs(costs[j] * plan[j]);
  }
  return tidy(total, ONE_SUM * size);
}

/** Each constraint's left-hand side, free of noise, and exactly at its limit where it binds. */
export function activitiesOf(model: LinearModel, plan: Float64Array): Float64Array {
  const { totals, sizes } = rowTotals(model, plan);
  return totals.map((total, i) => snapped(total, ONE_SUM * sizes[i], model.rowLower[i], model.rowUpper[i]));
}

/** Like `tidy`, but a value within noise of one of its limits becomes that limit. */
export function snapped(value: number, scale: number, lower: number, upper: number): number {
  const isAt = (limit: number) => Number.isFinite(limit) && tidy(value - limit, Math.max(scale, Math.abs(limit))) === 0;
  return isAt(lower) ? lower + 0 : isAt(upper) ? upper + 0 : tidy(value, scale);
}
