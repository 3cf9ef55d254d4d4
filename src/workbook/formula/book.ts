import { stringifyA1Ref } from "@borgar/fx/xlsx";
import { cellAddress } from "../../cells/address";
import {
  type DefinedName,
  isErrorText,
  MOST_WORKBOOK_CELLS,
  type Place,
  type SheetSnapshot,
  type SnapshotCell,
  type TableInfo,
  type WorkbookSnapshot,
} from "../../formats/snapshot";
import { requireWithin } from "../../model/limits";
import { Syntax } from "./syntax";
import { CellError, type Constant } from "./values";

/** One cell, which a calculation can tell from every other by identity. */
export interface Slot extends Place {
  readonly sheet: Sheet;
  readonly cell: SnapshotCell | undefined;
  /** The cell whose formula gives this one its value: itself, or the corner of an array formula. */
  source: Slot | undefined;
}

/** A sheet's cells by position. */
export class Sheet {
  readonly name: string;
  readonly hiddenRows: ReadonlySet<number>;
  /** Everything from here on is blank. */
  rows = 0;
  columns = 0;
  private readonly slots: ((Slot | undefined)[] | undefined)[] = [];

  constructor(
    snapshot: SheetSnapshot,
    readonly index: number,
  ) {
    this.name = snapshot.name;
    this.hiddenRows = new Set(snapshot.hiddenRows);
    for (const cell of snapshot.cells) {
      const slot = this.put(cell, cell);
      if (cell.formula) slot.source = slot;
    }
    let covered = 0;
    for (const { row, column, array, formula } of snapshot.cells) {
      if (!array || !formula) continue;
      covered += array.rows * array.columns;
      requireWithin(MOST_WORKBOOK_CELLS, covered, "Cells under array formulas", "Make them cover only their results.");
      const corner = this.slot({ row, column });
      for (let r = row; r < row + array.rows; r++) {
        for (let c = column; c < column + array.columns; c++) this.slot({ row: r, column: c }).source = corner;
      }
    }
  }

  find(row: number, column: number): Slot | undefined {
    return this.slots[row]?.[column];
  }

  /** The cell at a place, made if it is blank. */
  slot(place: Place): Slot {
    return this.find(place.row, place.column) ?? this.put(place, undefined);
  }

  /** Row by row. */
  forEachSlot(visit: (slot: Slot) => void): void {
    this.slots.forEach((row) => row?.forEach((slot) => slot && visit(slot)));
  }

  private put({ row, column }: Place, cell: SnapshotCell | undefined): Slot {
    this.rows = Math.max(this.rows, row + 1);
    this.columns = Math.max(this.columns, column + 1);
    return ((this.slots[row] ??= [])[column] = { sheet: this, row, column, cell, source: undefined });
  }
}

/** A snapshot, indexed for calculation. Sheets, names and tables match whatever their case, but spaces count. */
export class Book {
  readonly sheets: readonly Sheet[];
  readonly syntax = new Syntax();
  private readonly sheetsByName: ReadonlyMap<string, Sheet>;
  private readonly names: ReadonlyMap<string, DefinedName>;
  private readonly tables: ReadonlyMap<string, TableInfo>;

  constructor(readonly snapshot: WorkbookSnapshot) {
    this.sheets = snapshot.sheets.map((sheet, index) => new Sheet(sheet, index));
    this.sheetsByName = new Map(this.sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
    this.names = new Map(snapshot.names.map((name) => [nameKey(name.name, name.sheet), name]));
    this.tables = new Map(snapshot.tables.map((table) => [table.name.toLowerCase(), table]));
  }

  sheet(name: string): Sheet | undefined {
    return this.sheetsByName.get(name.toLowerCase());
  }

  /** A sheet's own name hides the workbook's. */
  name(name: string, sheet: Sheet | undefined): DefinedName | undefined {
    return this.names.get(nameKey(name, sheet?.name)) ?? this.names.get(nameKey(name, undefined));
  }

  table(name: string): TableInfo | undefined {
    return this.tables.get(name.toLowerCase());
  }
}

function nameKey(name: string, sheet = ""): string {
  return `${sheet}!${name}`.toLowerCase();
}

/** What the workbook holds for a cell. `undefined` for a formula that was saved without a value. */
export function savedValue({ cell, source }: Slot): Constant | undefined {
  const value = cell?.value;
  if (value === undefined) return source ? undefined : null;
  return isErrorText(value) ? CellError.of(value) : value;
}

/** `B4`, or `Costs!B4` when seen from another sheet. */
export function slotAddress(slot: Slot, home: Sheet | undefined): string {
  const address = cellAddress({ row: slot.row, column: slot.column });
  return slot.sheet === home ? address : `${sheetPrefix(slot.sheet.name)}${address}`;
}

/** `Plan!`, or `'Plan 2'!`. */
function sheetPrefix(name: string): string {
  return stringifyA1Ref({ sheetName: name, name: "_" }).slice(0, -1);
}
