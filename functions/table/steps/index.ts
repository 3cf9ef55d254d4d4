import type { TableEntry } from "../../definition";

export const STEP_FUNCTIONS: readonly TableEntry[] = [];
