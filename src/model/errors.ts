/** A cell of a workbook. Rows and columns count from 0. */
export interface CellPosition {
  readonly sheet?: string;
  readonly row: number;
  readonly column: number;
}

export type ErrorCode = "#VALUE!" | "#N/A";

/** An error meant for the user. Its message gives the place, the cause and the cure. */
export class SheetplexError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The cell at fault, where the host gave addresses. */
    readonly cell?: CellPosition,
  ) {
    super(message);
    this.name = "SheetplexError";
  }
}

/** The input cannot be read, or is past a limit. */
export function badInput(message: string, cell?: CellPosition): SheetplexError {
  return new SheetplexError("#VALUE!", message, cell);
}

/** The input is fine, but what was asked for does not exist. */
export function unavailable(message: string): SheetplexError {
  return new SheetplexError("#N/A", message);
}
