import { quoted } from "../../model/wording";
import { type Place, SHEET_COLUMNS, SHEET_ROWS, type Size } from "../snapshot";
import type { XmlElement } from "./xml";
import { damaged } from "./zip";

/** The place of `D7`. It is read once for each cell of a file, so it avoids patterns. */
export function placeOf(address: string): Place {
  let column = 0;
  let at = 0;
  for (let code; (code = address.charCodeAt(at) & ~32) >= 65 && code <= 90; at++) column = column * 26 + code - 64;
  return checked({ row: Number(address.slice(at)) - 1, column: column - 1 }, address);
}

/** The place and size of `B2:D7`, or of one cell. */
export function rectangleOf(range: string): Place & Size {
  const [first, last = first] = range.replace(/\$/g, "").split(":").map(placeOf);
  if (last.row < first.row || last.column < first.column) throw damaged(`${quoted(range)} is not a range`);
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

/** Follows the rows and cells of a sheet, which may leave out their addresses to mean "the next". */
export class Cursor {
  private row = -1;
  private column = -1;
  private rowElement: XmlElement | undefined;

  rowOf(element: XmlElement | undefined): number {
    if (element === this.rowElement) return this.row;
    const given = element?.attributes.r;
    this.row = checked({ row: given === undefined ? this.row + 1 : Number(given) - 1, column: 0 }, given).row;
    this.column = -1;
    this.rowElement = element;
    return this.row;
  }

  placeOf(cell: XmlElement): Place {
    const row = this.rowOf(cell.parent);
    const given = cell.attributes.r;
    const place = given === undefined ? checked({ row, column: this.column + 1 }) : placeOf(given);
    [this.row, this.column] = [place.row, place.column];
    return place;
  }
}

function checked(place: Place, address = ""): Place {
  const { row, column } = place;
  if (Number.isInteger(row) && row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS) return place;
  throw damaged(`the cell ${quoted(address)} is outside the sheet`);
}
