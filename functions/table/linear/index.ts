import type { TableEntry } from "../../definition";
import { LP_SOLVE } from "./solve";

export const LINEAR_FUNCTIONS: readonly TableEntry[] = [LP_SOLVE];
