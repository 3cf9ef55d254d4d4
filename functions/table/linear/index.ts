import type { TableEntry } from "../../definition";

export const LINEAR_FUNCTIONS: readonly TableEntry[] = [];
