// The two ways to pivot that every tableau method is made of (Dantzig 1951; Lemke 1954).
import { indicesWhere } from "../../model/network";
import { fractionText, isZero, signOf, ZERO } from "../../model/rational";
import { compareWithM, firstBest, timesWithM, type WithM, withoutM } from "../trace";
import type { LinearTrace, Run } from "./run";
import { LIMIT, type ObjectiveRow } from "./tableau";

/** What a column gains per unit. */
export type Gain = (column: number) => WithM;

export function gainOf(run: Run, objective: ObjectiveRow): Gain {
  return (column) => withoutM(run.tableau.gain(objective, column));
}

/** Pivots until no column gains or `isDone`. Returns a column that gains without end, if it meets one. */
export function improve(run: Run, gain: Gain, isDone = () => false): number | undefined {
  run.begin();
  while (!isDone()) {
    const column = chooseEntering(run, gain);
    if (column === undefined) break;
    const stop = run.ratioTest(column);
    if (!stop) return column;
    run.pivot(stop.row, column, `ratio ${fractionText(stop.ratio)}`);
  }
  return undefined;
}

function chooseEntering(run: Run, gain: Gain): number | undefined {
  const gaining = run.tableau.candidates().filter((column) => compareWithM(gain(column), withoutM(ZERO)) > 0);
  // While M can still be reduced nothing else counts, or a ray could be followed from a plan that is not one.
  const urgent = gaining.filter((column) => !isZero(gain(column).m));
  const columns = urgent.length > 0 ? urgent : gaining;
  if (run.rule === "bland") return columns[0];
  if (run.rule === "largest") return firstBest(columns, (a, b) => compareWithM(gain(a), gain(b)) > 0);
  const total = (column: number) => timesWithM(gain(column), run.ratioTest(column)?.ratio ?? ZERO);
  return (
    columns.find((column) => !run.ratioTest(column)) ??
    firstBest(columns, (a, b) => compareWithM(total(a), total(b)) > 0)
  );
}

/** The primal simplex method, from a feasible tableau to its end. */
export function finishPrimal(run: Run): LinearTrace {
  const endless = improve(run, gainOf(run, run.tableau.objective));
  return endless === undefined ? run.optimal() : run.unbounded(endless);
}

/** Dual pivots until no limit is negative. Returns the trace's end if a row shows that there is no plan. */
export function restoreFeasibility(run: Run): LinearTrace | undefined {
  const { tableau } = run;
  for (run.begin(); ;) {
    const { rows, basic } = tableau;
    const negative = indicesWhere(rows.length, (i) => signOf(rows[i][LIMIT]) < 0);
    const order = (a: number, b: number) =>
      (run.rule === "bland" ? 0 : rows[a][LIMIT].compare(rows[b][LIMIT])) || basic[a] - basic[b];
    const leaving = firstBest(negative, (a, b) => order(a, b) < 0);
    if (leaving === undefined) return undefined;
    const row = rows[leaving];
    const ratio = (column: number) => tableau.objective.row[column].div(row[column]).abs();
    const eligible = tableau.candidates().filter((j) => signOf(row[j]) < 0);
    const column = firstBest(eligible, (a, b) => ratio(a).lt(ratio(b)));
    if (column === undefined) {
      return run.infeasible(
        `the row of ${tableau.names[basic[leaving]]} has no negative entry, yet must add up to ${fractionText(row[LIMIT])}`,
        row,
      );
    }
    run.pivot(leaving, column, `limit ${fractionText(row[LIMIT])}, ratio ${fractionText(ratio(column))}`);
  }
}
