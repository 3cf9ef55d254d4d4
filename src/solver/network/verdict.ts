import type { Stopped } from "../../model/network";
import { OUT_OF_TIME } from "../context";

export const TIMED_OUT: Stopped = { status: "Stopped", reason: OUT_OF_TIME };

/** What is reported in place of an answer in which the checker found a fault. */
export function rejected(fault: string): Stopped {
  return {
    status: "Stopped",
    reason:
      `The answer failed its check (${fault}), so it is not shown. The numbers may differ too widely in size: ` +
      `change units or round them, and type x for a closed route or inf for no limit in place of a huge number.`,
  };
}

/** The answer, unless the checker found a fault in it. */
export function unless<Answer>(fault: string | undefined, answer: Answer): Answer | Stopped {
  return fault === undefined ? answer : rejected(fault);
}
