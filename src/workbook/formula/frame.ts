import { type Place, SHEET_COLUMNS, SHEET_ROWS, type Size } from "../../formats/snapshot";
import type { Book } from "./book";
import type { Sheet, Slot } from "./sheet";
import { Form } from "../../model/expression/form";
import { inLineWith, regionKey } from "./references";
import { caught, CellError, Reference, Refusal, type Region, type Scalar, Table, type Value } from "./values";

/** What takes memory as well as time counts as this many cells read. */
const KEPT = 8;

/** What a result takes on from every cell that went into it. */
export const Trait = {
  dependsOnVariables: 1,
  /** The sheet's own value cannot be expected to match, as when AVERAGE passed over a blank variable cell. */
  uncheckable: 2,
  /** It follows from a cell that was changed for this solve, so its saved value is no use. */
  changed: 4,
} as const;

export interface Outcome<Result = Scalar> {
  readonly value: Result;
  readonly traits: number;
  /** For an error, the cell in which it began. */
  readonly origin?: Slot;
  /** It is a variable cell that is blank in the sheet. */
  readonly blank?: boolean;
}

/** What a formula needs from the calculation around it. */
export interface Surroundings {
  readonly book: Book;
  readonly memory: Map<string, Outcome<unknown>>;
  /** Rows and columns enough to hold every sheet, and one more. */
  readonly extent: Size;
  outcomeOf(slot: Slot): Outcome;
  spend(cells: number): void;
}

/** One formula being calculated: where it is, and what it has read so far. */
export class Frame {
  traits = 0;
  /** It has used more than arithmetic and plain sums, so a mismatch with the sheet could be our own doing. */
  subtle = false;
  readBlankVariable = false;
  errorOrigin: Slot | undefined;
  /** It has cut a whole row or column down to the workbook's extent. */
  private trimmed = false;

  constructor(
    readonly around: Surroundings,
    readonly sheet: Sheet,
    readonly place: Place & Partial<Size>,
  ) {}

  read(sheet: Sheet, row: number, column: number): Scalar {
    const slot = sheet.find(row, column);
    if (!slot) return null;
    const { value, traits, origin, blank } = this.around.outcomeOf(slot);
    this.traits |= traits;
    if (blank) this.readBlankVariable = true;
    // A form is likely to be kept as a term of another.
    if (value instanceof Form) this.around.spend(KEPT);
    if (value instanceof CellError) this.errorOrigin = origin ?? slot;
    return value;
  }

  /** One value: the cell of a range that is in line with the formula, or an array's first. */
  scalar(value: Value): Scalar {
    if (value instanceof Table) return value.at(0, 0);
    if (!(value instanceof Reference)) return value;
    return caught(() => {
      const { row, column } = inLineWith(value.only, this.place);
      return this.read(value.only.sheet, row, column);
    });
  }

  /** Any value as a rectangle. Whole rows and columns end one blank past the workbook's last cell. */
  table(value: Value | undefined): Table {
    if (value instanceof Table) return value;
    if (!(value instanceof Reference)) return new Table(1, 1, () => value ?? null);
    const { only } = value;
    const { extent } = this.around;
    const rows = only.rows > SHEET_ROWS / 16 ? Math.min(only.rows, extent.rows) : only.rows;
    const columns = only.columns > SHEET_COLUMNS / 2 ? Math.min(only.columns, extent.columns) : only.columns;
    if (rows < only.rows || columns < only.columns) this.trimmed = true;
    return this.tableOf({ ...only, rows, columns });
  }

  /** Call with a table's last cell where it counts for something. If it stands for the blanks cut off, so would they. */
  requireWhole(table: Table): void {
    const { rows, columns } = this.around.extent;
    if (!this.trimmed || (table.rows !== rows && table.columns !== columns)) return;
    throw new Refusal("unsupported", "it counts the blank cells of a whole column or row. Give it a range that ends");
  }

  /** A table whose cells are worked out now. An error in one is that cell's value. */
  computed(rows: number, columns: number, calculate: (row: number, column: number) => Value): Table {
    this.around.spend(KEPT * rows * columns);
    const cells: Scalar[] = [];
    for (let r = 0; r < rows; r++) {
      for (let c = 0; c < columns; c++) cells.push(caught(() => this.scalar(calculate(r, c))));
    }
    return new Table(rows, columns, (row, column) => cells[row * columns + column]);
  }

  /** Applies a calculation to values, or cell by cell if some are ranges or arrays and `arrays` is set. */
  lifted(values: readonly Value[], arrays: boolean, calculate: (scalars: Scalar[]) => Value): Value {
    const spreads = (value: Value) =>
      value instanceof Table ? value.count > 1 : arrays && value instanceof Reference && !isOneCell(value);
    if (!values.some(spreads)) return calculate(values.map((value) => this.scalar(value)));
    const tables = values.map((value) => this.table(spreads(value) ? value : this.scalar(value)));
    const rows = Math.max(...tables.map((table) => table.rows));
    const columns = Math.max(...tables.map((table) => table.columns));
    return this.computed(rows, columns, (r, c) => calculate(tables.map((table) => table.stretchedAt(r, c))));
  }

  /** Visits what an array holds, or the cells of a reference that are not known to be blank. */
  forEachIn(value: Table | Reference, visit: (item: Scalar) => void): void {
    const tables = value instanceof Table ? [value] : value.regions.map((region) => this.tableOf(usedPart(region)));
    for (const table of tables) {
      this.around.spend(table.count);
      for (let r = 0; r < table.rows; r++) for (let c = 0; c < table.columns; c++) visit(table.at(r, c));
    }
  }

  /** Work on a range that many formulas share, such as an index of it, is done once. */
  remembered<Result>(key: string | undefined, work: () => Result): Result {
    if (key === undefined) return work();
    let known = this.around.memory.get(key) as Outcome<Result> | undefined;
    const before = this.traits;
    if (!known) {
      this.traits = 0;
      try {
        known = { value: work(), traits: this.traits, blank: this.readBlankVariable };
      } finally {
        this.traits |= before;
      }
      this.around.memory.set(key, known);
    }
    this.traits |= known.traits;
    if (known.blank) this.readBlankVariable = true;
    return known.value;
  }

  private tableOf(region: Region): Table {
    const { sheet, row, column, rows, columns } = region;
    return new Table(rows, columns, (r, c) => this.read(sheet, row + r, column + c), regionKey(region));
  }
}

function isOneCell({ regions }: Reference): boolean {
  return regions.length === 1 && regions[0].rows * regions[0].columns === 1;
}

export function usedPart(region: Region): Region {
  const rows = Math.max(0, Math.min(region.rows, region.sheet.rows - region.row));
  return { ...region, rows, columns: Math.max(0, Math.min(region.columns, region.sheet.columns - region.column)) };
}
