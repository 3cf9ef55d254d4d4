import type { Area, Size } from "../../taskpane/spreadsheet";
import { cellBeingEdited, hostFailure, workbookProtected } from "../../taskpane/spreadsheet/faults";

/** What to load of a range for `areaOf`. */
export const PLACE = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

export function rangeAt(context: Excel.RequestContext, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** Asks how far a sheet holds anything. The answer is there after the next sync. */
export function usedSize(sheet: Excel.Worksheet): () => Size {
  const used = sheet.getUsedRangeOrNullObject(true).load(PLACE);
  return () =>
    used.isNullObject
      ? { rows: 0, columns: 0 }
      : { rows: used.rowIndex + used.rowCount, columns: used.columnIndex + used.columnCount };
}

export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export function errorCode(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error> | null)?.code;
}

/** Office's errors in our words. */
export function excelFailure(error: unknown) {
  const code = errorCode(error);
  if (code === "InvalidOperationInCellEditMode") return cellBeingEdited();
  if (code === "AccessDenied") return workbookProtected();
  // The message is in the user's language, but reads are retried by this word.
  return hostFailure(code?.includes("Payload") ? "the payload is too large" : error);
}

/** `Excel.run`, failing with errors that are fit to show. */
export async function inExcel<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
  options: Excel.RunOptions = {},
): Promise<Result> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw excelFailure(error);
  }
}
