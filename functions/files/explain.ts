import { gapNote } from "../../src/cells/report/outcome";
import type { LinearSolution } from "../../src/model/solution";

/** Why a model has no plan, or what to know about the plan that it has. */
export function explanation(solution: LinearSolution): string[] {
  if (solution.status === "Optimal") return [];
  if (solution.status === "Feasible") return [gapNote(solution.objective, solution.bound)];
  if (solution.status === "Stopped") return [solution.reason];
  return [
    solution.status === "Infeasible" ? "No plan meets all the limits." : "The objective can improve without end.",
  ];
}
