/**
 * The plan and prices of a basis, recomputed from the model's own numbers. An engine's values carry the noise of its
 * scaling and its updates; these are brought to full precision by iterative refinement (Skeel 1980). Solving for a
 * rounding-sized disturbance then shows how much of each value is noise, so that a true zero becomes 0 while a value
 * that is merely small stays.
 */
import type { LinearModel } from "../../model/linear";
import { tidy } from "../../model/numbers";
import { netCosts, ONE_SUM, rowTotals, snapped } from "../../model/products";
import { type Basis, Standing } from "../../model/solution";
import { type Kernel, kernelOf } from "./kernel";

export interface Vertex {
  readonly values: Float64Array;
  readonly shadowPrices: Float64Array;
  readonly basis: Basis;
}

const REFINEMENTS = 3;

export function vertexOf(model: LinearModel, basis: Basis): Vertex | undefined {
  const kernel = kernelOf(model, basis);
  return kernel && { values: valuesOf(model, basis, kernel), shadowPrices: pricesOf(model, kernel), basis };
}

function resting(standing: number, lower: number, upper: number): number {
  if (standing === Standing.atUpper && Number.isFinite(upper)) return upper;
  return Number.isFinite(lower) ? lower : Number.isFinite(upper) ? upper : 0;
}

function valuesOf(model: LinearModel, basis: Basis, kernel: Kernel): Float64Array {
  const { lower, upper } = model;
  const values = lower.map((_, j) =>
    basis.variables[j] === Standing.basic ? 0 : resting(basis.variables[j], lower[j], upper[j]),
  );
  const limits = kernel.rows.map((i) => resting(basis.constraints[i], model.rowLower[i], model.rowUpper[i]));
  const noise = refine(
    values,
    kernel.variables,
    (b) => kernel.solve(b),
    () => {
      const { totals, sizes } = rowTotals(model, values);
      return { residuals: kernel.rows.map((i, r) => limits[r] - totals[i]), sizes: kernel.rows.map((i) => sizes[i]) };
    },
  );
  // A value just outside its bounds is moved onto them. The checker then judges what that does to the constraints.
  kernel.variables.forEach((j, k) => {
    values[j] = Math.min(upper[j], Math.max(lower[j], snapped(values[j], noise[k], lower[j], upper[j]))) + 0;
  });
  return values;
}

function pricesOf(model: LinearModel, kernel: Kernel): Float64Array {
  const prices = new Float64Array(model.rowLower.length);
  const noise = refine(
    prices,
    kernel.rows,
    (c) => kernel.solveTransposed(c),
    () => {
      const { totals, sizes } = netCosts(model, prices);
      return { residuals: kernel.variables.map((j) => totals[j]), sizes: kernel.variables.map((j) => sizes[j]) };
    },
  );
  kernel.rows.forEach((i, r) => (prices[i] = tidy(prices[i], noise[r])));
  return prices;
}

/** Solves for `unknowns` of `vector`, in place, and returns the scale of each one's noise. */
function refine(
  vector: Float64Array,
  unknowns: readonly number[],
  solve: (residuals: Float64Array) => Float64Array,
  measure: () => { residuals: number[]; sizes: number[] },
): Float64Array {
  let sizes: number[] = [];
  for (let round = 0; round < REFINEMENTS; round++) {
    const measured = measure();
    sizes = measured.sizes;
    if (round > 0 && measured.residuals.every((residual, k) => Math.abs(residual) <= 4e-16 * sizes[k])) break;
    solve(new Float64Array(measured.residuals)).forEach((change, k) => (vector[unknowns[k]] += change));
  }
  // Two irregular disturbances, since the effects of one might happen to cancel.
  const [first, second] = [1, 2].map((seed) => solve(new Float64Array(sizes.map((size, k) => size * wobble(seed, k)))));
  return first.map((effect, k) => 2 * ONE_SUM * (Math.abs(effect) + Math.abs(second[k])));
}

/** A fixed pseudo-random number between -1 and 1, the same on every host. */
function wobble(seed: number, index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(seed, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) / 2 ** 31;
}
