import { typedFormula } from "../formats/formula-text";
import { NonlinearError } from "../formats/model-file";
import { badInput, SheetplexError } from "../model/errors";
import type { CellPosition } from "../model/message";
import { type Sheet, type Slot, slotAddress } from "./formula/sheet";
import type { Refusal } from "./formula/values";

/** Why a model cannot be solved at all. */
export interface Fault {
  readonly status: "Nonlinear" | "Invalid";
  readonly message: string;
  readonly cell?: CellPosition;
}

/** A formula, as we calculate it, does not give the value that the sheet has. */
export class DisagreementError extends SheetplexError {}

/** Any error that was meant for the user, as a result. Others are thrown on. */
export function faultOf(error: unknown): Fault {
  if (!(error instanceof SheetplexError)) throw error;
  const status = error instanceof NonlinearError ? "Nonlinear" : "Invalid";
  return { status, message: error.message, ...(error.cell && { cell: error.cell }) };
}

export function positionOf({ sheet, row, column }: Slot): Required<CellPosition> {
  return { sheet: sheet.name, row, column };
}

/** `D7 (=B4*C4)`. */
export function cellInWords(slot: Slot, home: Sheet | undefined): string {
  const cell = slot.source?.cell;
  const formula = cell && (cell.formula ?? "").length < 10_000 ? typedFormula(cell) : undefined;
  const shown = formula && formula.length > 200 ? `${formula.slice(0, 197)}…` : formula;
  return slotAddress(slot, home) + (shown ? ` (${shown})` : "");
}

/** `subject` names the formula at fault where it is in no cell. */
export function refusalError(
  { kind, message, slot }: Refusal,
  home: Sheet | undefined,
  subject: string,
): SheetplexError {
  const [place, cell] = slot ? [cellInWords(slot, home), positionOf(slot)] : [subject, undefined];
  const text = `${place} cannot be used: ${message}.`;
  return kind === "disagrees"
    ? new DisagreementError("#VALUE!", { code: "bad-input", text, cell })
    : badInput(text, cell);
}
