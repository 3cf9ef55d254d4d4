import { causeOf, type CellPosition } from "../../src/model/errors";
import type { UniverGrid } from "./grid";

const keyOf = ({ sheet, row, column }: CellPosition) => `${sheet} ${row} ${column}`;

/** The line under the grid. It says why the selected formula is an error, as Excel's tooltip does, or gives news. */
export class Messages {
  private readonly reasons = new Map<string, string>();
  private newsAt: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly grid: UniverGrid,
  ) {}

  /** The cell's sheet goes by its id. */
  noteOutcome(cell: CellPosition, reason: string | undefined): void {
    if (reason === undefined) this.reasons.delete(keyOf(cell));
    else this.reasons.set(keyOf(cell), reason);
  }

  /** It stays until another cell is selected. */
  tell(text: string, isError = false): void {
    this.newsAt = keyOf(this.activeCell());
    this.show(text, isError);
  }

  fail(error: unknown): void {
    this.tell(causeOf(error), true);
  }

  refresh(): void {
    const active = this.activeCell();
    if (this.newsAt === keyOf(active)) return;
    this.newsAt = undefined;
    // Enter moves down a row, away from the formula that was just typed.
    this.show(this.reasonAt(active) ?? this.reasonAt({ ...active, row: active.row - 1 }) ?? "", true);
  }

  private reasonAt(cell: CellPosition): string | undefined {
    const reason = this.reasons.get(keyOf(cell));
    const value = reason && this.grid.workbook.getActiveSheet().getRange(cell.row, cell.column).getValue();
    return value === "#VALUE!" || value === "#N/A" ? `${value} ${reason}` : undefined;
  }

  private activeCell(): CellPosition {
    const sheet = this.grid.workbook.getActiveSheet();
    const cell = sheet.getActiveCell();
    return { sheet: sheet.getSheetId(), row: cell?.getRow() ?? 0, column: cell?.getColumn() ?? 0 };
  }

  private show(text: string, isError: boolean): void {
    this.element.textContent = text;
    this.element.hidden = text === "";
    this.element.classList.toggle("error", isError);
  }
}
