/**
 * The primal-dual method (Dantzig, Ford and Fulkerson 1956). It keeps feasible prices, and looks for a plan among the
 * columns whose reduced cost is 0. When that restricted primal has none, its own prices show how to improve them.
 */
import { dualOf } from "../../analysis/forms";
import { withoutObjective } from "../../model/linear";
import { fractionText, isZero, rational, signOf, ZERO } from "../../model/rational";
import { minimisingSign } from "../../model/status";
import { listed } from "../../model/wording";
import { exactSimplex } from "../../solver/exact/simplex";
import { firstBest, withoutM } from "../trace";
import { minimisePenalty, stillArtificial } from "./artificial";
import { finishPrimal, improve } from "./pivoting";
import type { LinearTrace, Run } from "./run";
import { addArtificials } from "./set-up";
import { addMultiple, LIMIT } from "./tableau";

export function primalDual(run: Run): LinearTrace {
  const { tableau } = run;
  const { objective } = tableau;
  tableau.clearBasis();
  const penalty = tableau.penalise(addArtificials(tableau));
  const start = exactSimplex(withoutObjective(dualOf(run.standard.model)), Infinity);
  if (start.status !== "Optimal") {
    run.show(
      "No prices satisfy the dual, so there is no optimum. A primal over every column shows whether there is a plan",
    );
    return minimisePenalty(run, penalty) ?? finishPrimal(run);
  }
  // A row's weight for its own constraint is 1, or -1 if it was turned round.
  tableau.rows.forEach((row, i) => addMultiple(objective.row, row, start.values[i].mul(tableau.weights(row)[i])));

  const isAdmissible = (column: number) => tableau.kinds[column] !== "artificial" && isZero(objective.row[column]);
  for (let event = "Start from prices that satisfy the dual"; ;) {
    const admissible = tableau.columns.filter(isAdmissible).map((column) => tableau.names[column]);
    const restricted = `The restricted primal minimises ${penalty.name} with ${listed(admissible, "and", 30) || "no column"}`;
    run.show(`${event}. ${restricted}`, [run.constraints("Prices", objective.row)]);
    improve(
      run,
      (column) => withoutM(isAdmissible(column) ? tableau.gain(penalty, column) : ZERO),
      () => isZero(penalty.row[LIMIT]),
    );
    if (isZero(penalty.row[LIMIT])) return run.optimal(`${penalty.name} is 0, so this plan fits the prices`);

    const useful = tableau.candidates().filter((column) => signOf(tableau.gain(penalty, column)) > 0);
    const ratios = useful.map((column) => tableau.gain(objective, column).neg().div(tableau.gain(penalty, column)));
    const step = firstBest(ratios, (a, b) => a.lt(b));
    if (!step) return stillArtificial(run, penalty);
    addMultiple(objective.row, penalty.row, step.mul(rational(minimisingSign(objective.sense))));
    event = `${penalty.name} stays at ${fractionText(penalty.row[LIMIT])}, so the prices move by θ = ${fractionText(step)} times its own`;
  }
}
