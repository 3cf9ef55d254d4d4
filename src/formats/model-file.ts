import { SheetplexError } from "../model/errors";
import type { LinearModel } from "../model/linear";
import type { CellPosition } from "../model/message";

/** A model as a file gave it, with what was assumed or passed over on the way. */
export interface ModelFile {
  readonly model: LinearModel;
  readonly notes: readonly string[];
}

export const SEMI_NOTE = "Each semi-continuous variable was given a whole helper, named after it with _used.";

/** The model is well formed, but no linear solver can take it. */
export class NonlinearError extends SheetplexError {
  constructor(message: string, cell?: CellPosition) {
    super("#VALUE!", { code: "bad-input", text: message, cell });
  }
}

/** A fault in one line of a model file. Lines count from 1. */
export class LineError extends SheetplexError {
  constructor(
    readonly line: number,
    fault: string,
  ) {
    super("#VALUE!", { code: "bad-input", text: `Line ${line}: ${fault}` });
  }
}
