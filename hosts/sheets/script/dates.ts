/// <reference types="google-apps-script" />

/** Not `instanceof`: Google's dates come from outside the script's realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/**
 * Rows with each date as the text `2026-03-01`. A cell's date is an instant in the spreadsheet's time zone, which need
 * not be the script's. Where that zone cannot be had, the date is left for `packGrid` to read by the script's clock.
 */
export function datesAsText(rows: unknown[][]): unknown[][] {
  const zone = rows.some((row) => row.some(isDate)) && spreadsheetZone();
  if (!zone) return rows;
  const text = (date: Date) => Utilities.formatDate(date, zone, "yyyy-MM-dd HH:mm:ss").replace(" 00:00:00", "");
  return rows.map((row) => row.map((cell) => (isDate(cell) ? text(cell) : cell)));
}

function spreadsheetZone(): string | undefined {
  try {
    return SpreadsheetApp.getActive().getSpreadsheetTimeZone();
  } catch {
    return undefined;
  }
}
