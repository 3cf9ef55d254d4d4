import type { TableEntry } from "../../definition";

export const NETWORK_FUNCTIONS: readonly TableEntry[] = [];
