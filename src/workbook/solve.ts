import { hasPlan, type LinearSolution } from "../model/solution";
import type { SolveContext } from "../solver/context";
import { solve } from "../solver/solve";
import { assignmentOf, calculatorFor, discrepancy, recalculate, type Recalculation } from "./recalculation";
import type { Translation } from "./translate";
import { savedAnswerNotes } from "./warnings";

export interface SheetSolution {
  readonly solution: LinearSolution;
  /** Present when there is a plan. */
  readonly recalculation?: Recalculation;
  readonly notes: readonly string[];
}

/** Solves a sheet's model. Besides the solver's own check, the sheet's formulas must bear the plan out. */
export function solveSheet(translation: Translation, context: SolveContext): SheetSolution {
  const { book, model, notes, stale } = translation;
  const solution = solve(model, context);
  if (!hasPlan(solution)) return { solution, notes };
  const recalculation = recalculate(
    translation,
    calculatorFor(book, assignmentOf(translation, solution.values), stale),
  );
  const flaw = discrepancy(translation, solution, recalculation);
  if (flaw) {
    const reason = `The sheet's own formulas do not bear out the plan that was found: with it, ${flaw}. Check that formula.`;
    return { solution: { status: "Stopped", reason }, notes };
  }
  return { solution, recalculation, notes: [...savedAnswerNotes(translation, solution), ...notes] };
}
