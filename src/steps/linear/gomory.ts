/** Gomory's fractional cuts (1958), each taken from the row whose limit has the largest fractional part. */
import { indicesWhere } from "../../model/network";
import { fractionText, isWhole, ONE, type Rational, ZERO } from "../../model/rational";
import { firstBest, sumText } from "../trace";
import { phaseOne } from "./artificial";
import { gainOf, improve, restoreFeasibility } from "./pivoting";
import type { LinearTrace, Run } from "./run";
import { addMultiple, LIMIT, type Tableau } from "./tableau";

const fractionalPart = (value: Rational) => value.sub(value.floor());

/** Each column in terms of the model's variables: a constant, then their coefficients. */
type Definitions = Map<number, Rational[]>;

export function gomory(run: Run): LinearTrace {
  const { tableau } = run;
  const definitions = definitionsOf(tableau);
  const noPlan = phaseOne(run);
  if (noPlan) return noPlan;
  const endless = improve(run, gainOf(run, tableau.objective));
  const ray = endless === undefined ? undefined : run.variables("Along the ray", tableau.direction(endless));
  if (ray) {
    tableau.objective.row.fill(ZERO);
    run.show(
      "The relaxation is unbounded, and so is the model if it has any whole plan. Look for one, with no objective",
    );
  }
  const cuts: number[] = [];
  for (;;) {
    const sources = indicesWhere(tableau.rows.length, (i) => !isWhole(tableau.rows[i][LIMIT]));
    const part = (i: number) => fractionalPart(tableau.rows[i][LIMIT]);
    const source = firstBest(sources, (a, b) => (part(b).compare(part(a)) || tableau.basic[a] - tableau.basic[b]) < 0);
    if (source === undefined) break;
    cuts.push(addCut(run, source, cuts, definitions));
    const cutOff = restoreFeasibility(run);
    if (cutOff) return { ...cutOff, steps: cutOff.steps.map((step) => ({ ...step, listings: undefined })) };
  }
  const values = run.variables(ray ? "From" : "Values", tableau.values());
  if (ray)
    return run.end("Unbounded", "Unbounded: this plan is whole, and whole multiples of the ray keep it so", [
      values,
      ray,
    ]);
  return run.end(
    "Optimal",
    "Optimal: every value is whole, and no cut removed a whole plan",
    [values],
    tableau.objective.row[LIMIT],
  );
}

function definitionsOf(tableau: Tableau): Definitions {
  const variables = tableau.columnsOf("variable");
  const definitions: Definitions = new Map(
    variables.map((column) => [column, [LIMIT, ...variables].map((other) => (other === column ? ONE : ZERO))]),
  );
  for (const slack of tableau.columnsOf("slack")) {
    const row = tableau.rows.find((entries) => !entries[slack].equals(ZERO)) ?? [];
    definitions.set(
      slack,
      [row[LIMIT], ...variables.map((column) => row[column].neg())].map((entry) => entry.div(row[slack])),
    );
  }
  return definitions;
}

function addCut(run: Run, source: number, earlier: readonly number[], definitions: Definitions): number {
  const { tableau } = run;
  const [row, name] = [tableau.rows[source], tableau.names[tableau.basic[source]]];
  const parts = tableau.candidates().map((column) => [fractionalPart(row[column]), column] as const);
  const least = fractionalPart(row[LIMIT]);
  const variables = tableau.columnsOf("variable");
  const definition = [least.neg(), ...variables.map(() => ZERO)];
  for (const [part, column] of parts) addMultiple(definition, definitions.get(column) ?? [], part);

  // An earlier cut whose slack has become basic no longer binds, and would only lengthen the tableau.
  const spent = earlier.filter((column) => tableau.basic.includes(column));
  tableau.drop((column) => spent.includes(column));
  const slack = tableau.addColumn(`g${earlier.length + 1}`, "slack");
  const cut = tableau.emptyRow();
  for (const [part, column] of parts) cut[column] = part.neg();
  [cut[LIMIT], cut[slack]] = [least.neg(), ONE];
  tableau.setBasic(tableau.rows.push(cut) - 1, slack);
  definitions.set(slack, definition);

  const inTableau = `${sumText(parts.map(([part, column]) => [part, tableau.names[column]]))} >= ${fractionText(least)}`;
  const inVariables = `${sumText(variables.map((column, j) => [definition[j + 1].neg(), tableau.names[column]]))} <= ${fractionText(definition[0])}`;
  const dropped =
    spent.length > 0 ? `. The slack cut ${spent.map((column) => tableau.names[column]).join(", ")} is dropped` : "";
  run.show(`Cut from the row of ${name}: ${inTableau}, which is ${inVariables}${dropped}`);
  return slack;
}
