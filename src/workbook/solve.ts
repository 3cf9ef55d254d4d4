import { type Conflict, findConflict } from "../analysis/conflict";
import { describeConflict, describeFix, whyNoPlan } from "../analysis/diagnosis";
import { findFix } from "../analysis/fix";
import { tidy } from "../model/numbers";
import { hasPlan, type SolvedPlan } from "../model/solution";
import type { NoPlanStatus } from "../model/status";
import type { SolveContext } from "../solver/context";
import { solve } from "../solver/solve";
import { constantOf } from "./formula/form";
import { labelledModel } from "./labels";
import { planNotes } from "./plan-notes";
import { assignmentOf, calculatorFor, discrepancy, recalculate, type Recalculation } from "./recalculation";
import type { Translation } from "./translate";
import { savedAnswerNotes } from "./warnings";

export interface SheetPlan {
  readonly status: SolvedPlan["status"];
  readonly plan: SolvedPlan;
  readonly recalculation: Recalculation;
  readonly notes: readonly string[];
}

export interface NoSheetPlan {
  readonly status: NoPlanStatus;
  readonly reason: string;
  /** Present when the model is infeasible. */
  readonly conflict?: Conflict;
  readonly notes: readonly string[];
}

/** Looking for the cause of infeasibility comes with every such solve, so it does not take all the time that is left. */
const SECONDS_TO_EXPLAIN = 5;

/** Solves a sheet's model. Besides passing the solver's own check, a plan must be borne out by the sheet's formulas. */
export function solveSheet(translation: Translation, context: SolveContext): SheetPlan | NoSheetPlan {
  const { book, model, notes, stale } = translation;
  const plan = solve(model, context);
  if (plan.status === "Infeasible") return explainInfeasible(translation, context);
  if (!hasPlan(plan))
    return { status: plan.status, reason: whyNoPlan(labelledModel(translation), plan, context), notes };
  const ofPlan = planNotes(model, plan, context);
  const recalculation = recalculate(
    translation,
    plan,
    calculatorFor(book, assignmentOf(translation, plan.values), stale),
  );
  const flaw = discrepancy(translation, plan, recalculation);
  if (flaw) {
    const reason = `The sheet's own formulas do not bear out the plan that was found: with it, ${flaw}. Check that formula.`;
    return { status: "Stopped", reason, notes };
  }
  return {
    status: plan.status,
    plan,
    recalculation,
    notes: [...savedAnswerNotes(translation, plan), ...notes, ...ofPlan],
  };
}

function explainInfeasible(translation: Translation, outer: SolveContext): NoSheetPlan {
  const context = { ...outer, deadline: Math.min(outer.deadline, Date.now() + SECONDS_TO_EXPLAIN * 1000) };
  const model = labelledModel(translation);
  const fix = findFix(model, context);
  const conflict = findConflict(model, context);
  // The model's limits have the left side's constant taken off. The fix must speak of the limits as the sheet has them.
  const shifts = new Map(translation.constraints.map(({ row, left }) => [row, constantOf(left.amount)]));
  const changes = (fix?.changes ?? []).map((change) => {
    const shift = change.requirement.kind === "constraint" ? (shifts.get(change.requirement.index) ?? NaN) : 0;
    return {
      ...change,
      from: tidy(change.from + shift, Math.abs(shift)),
      to: tidy(change.to + shift, Math.abs(shift)),
    };
  });
  // A change to one of our own helper rows is nothing that the user could make.
  const cure = fix && changes.every(({ to }) => !Number.isNaN(to)) ? ` ${describeFix(model, { ...fix, changes })}` : "";
  return { status: "Infeasible", reason: describeConflict(model, conflict) + cure, conflict, notes: translation.notes };
}
