import { asColumn, asRow } from "../../../src/cells/report/rows";
import type { SheetModel } from "../../../src/cells/read/model/sheet-model";
import type { Outcome } from "../../../src/cells/report/outcome";
import { hasPlan, type SolvedPlan } from "../../../src/model/solution";
import { defineFunction } from "../../definition";
import { FARM } from "./examples";
import { MODEL, modelOf, RELAX, solveShared } from "./model-argument";

export const LP_SOLVE = defineFunction({
  name: "LP.SOLVE",
  help: "Finds the best plan for a linear or integer model.",
  data: [MODEL],
  options: [RELAX],
  example: { title: "How much of each crop earns the most?", cells: FARM, formula: "=LP.SOLVE(A1:E5)" },
  solve(call): Outcome<{ sheet: SheetModel; solution: SolvedPlan }> {
    const sheet = modelOf(call);
    const solution = solveShared(sheet.model, call);
    if (!hasPlan(solution)) return { status: solution.status, reason: "There is no best plan." };
    return { status: solution.status, objective: solution.objective, answer: { sheet, solution } };
  },
  report: ({ sheet, solution }) => sheet.variables.map((name, j) => [name, solution.values[j]]),
  parts: {
    values: { help: "A row: each variable's value.", cells: ({ solution }) => asRow(solution.values) },
    duals: {
      help: "A column: each constraint's shadow price.",
      cells: ({ solution }) => asColumn(solution.prices.shadowPrices),
    },
  },
});
