import type { LinearModel } from "../model/linear";

/**
 * The same model in terms that every solver reads alike. Solvers disagree on the sign of a constant in the objective,
 * so it becomes the cost of one more variable, fixed at 1. Some refuse a fractional bound on a whole variable.
 */
export function portable(model: LinearModel): LinearModel {
  const lower = model.lower.map((bound, j) => (model.integer[j] ? Math.ceil(bound) + 0 : bound));
  const upper = model.upper.map((bound, j) => (model.integer[j] ? Math.floor(bound) + 0 : bound));
  if (model.offset === 0) return { ...model, lower, upper };
  return {
    ...model,
    offset: 0,
    variableNames: [...model.variableNames, "constant"],
    costs: Float64Array.from([...model.costs, model.offset]),
    lower: Float64Array.from([...lower, 1]),
    upper: Float64Array.from([...upper, 1]),
    integer: Uint8Array.from([...model.integer, 0]),
  };
}
