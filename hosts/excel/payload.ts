import type { Cell } from "../../src/cells/grid";
import { requireWithin } from "../../src/model/limits";

/** Excel takes 5 MB in one message, and leaves a formula whose result is larger at #BUSY! for good. */
export const MOST_RESULT_BYTES = 4_800_000;

export function sendable(rows: Cell[][]): Cell[][] {
  const bytes = new TextEncoder().encode(JSON.stringify(rows)).length;
  const cure = "Ask for a smaller part, or write the plan from the pane as fixed values.";
  requireWithin(MOST_RESULT_BYTES, bytes, "Bytes in a result for Excel", cure);
  return rows;
}
