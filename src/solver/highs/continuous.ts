import type { LinearModel } from "../../model/linear";
import type { Basis } from "../../model/solution";
import type { SolveContext } from "../context";
import { scaled } from "./scaling";
import { type Ending, endingOf, type HighsOptions, withHighs } from "./session";

/** One way to put a model to HiGHS. */
export interface Attempt {
  readonly scale: boolean;
  /** Carry on from the last basis, if there is one. */
  readonly resume: boolean;
  readonly options: HighsOptions;
}

const STRICT: HighsOptions = { primal_feasibility_tolerance: 1e-10, dual_feasibility_tolerance: 1e-10 };

/** In the order in which they are tried, until an answer passes the checker. */
export const ATTEMPTS: readonly Attempt[] = [
  { scale: false, resume: true, options: {} },
  { scale: true, resume: true, options: STRICT },
  { scale: false, resume: true, options: { ...STRICT, simplex_scale_strategy: 0 } },
  { scale: true, resume: false, options: { ...STRICT, presolve: "off", simplex_strategy: 4 } },
];

/** Runs HiGHS on a continuous model. Only its basis is taken: the numbers are worked out afresh from that. */
export function runContinuous(
  model: LinearModel,
  context: SolveContext,
  attempt: Attempt,
  start: Basis | undefined,
): { ending: Ending; basis?: Basis } {
  const given = attempt.scale ? scaled(model).model : model;
  const result = withHighs(given, context, attempt.options, (session) => {
    if (start && attempt.resume) session.raw.setBasis({ colStatus: start.variables, rowStatus: start.constraints });
    session.run();
    const ending = endingOf(session);
    const basis = ending === "optimal" || ending === "failed" ? session.raw.getBasis().value : undefined;
    return { ending, basis: basis && { variables: basis.colStatus, constraints: basis.rowStatus } };
  });
  return result ?? { ending: "failed" };
}
