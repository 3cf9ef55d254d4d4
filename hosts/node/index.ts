export type { Cell } from "../../src/cells/grid";
export { SheetplexError } from "../../src/model/errors";
export { type Argument, evaluate, type EvaluateOptions } from "./evaluate";
