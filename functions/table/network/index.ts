import type { TableEntry } from "../../definition";
import { TRANSPORT } from "./transport";

export const NETWORK_FUNCTIONS: readonly TableEntry[] = [TRANSPORT];
