import type { FileResult } from "../../functions/files/result";

export const Exit = { plan: 0, noPlan: 1, badInput: 2 } as const;

export type ExitStatus = (typeof Exit)[keyof typeof Exit];

export function exitFor(status: FileResult["status"]): ExitStatus {
  if (status === "Optimal" || status === "Feasible" || status === "Shortage") return Exit.plan;
  return status === "Invalid" ? Exit.badInput : Exit.noPlan;
}
