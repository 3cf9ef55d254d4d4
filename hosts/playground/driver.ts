import type { IDisposable } from "@univerjs/presets";
import { FormulaDataModel, IDefinedNamesService } from "@univerjs/preset-sheets-core";
import type { Area, DefinedName, FormulaCell, Highlight, SheetInfo, Size } from "../../taskpane/spreadsheet";
import { clipped, mapCells } from "../../taskpane/spreadsheet/areas";
import type { Driver } from "../../taskpane/spreadsheet/driver";
import { areaOf, valueOf } from "./cells";
import type { UniverGrid, Worksheet } from "./grid";
import { makeRoom, WORKBOOK_SCOPE, writeSteps } from "./write";

const SELECTION_COMMANDS = /^sheet\.operation\.set-(selections|worksheet-active)$/;

/** Univer answers at once, but a caller is promised a rejection and not a throw. */
function promised<Args extends unknown[], Result>(operation: (...args: Args) => Result) {
  return (...args: Args) => new Promise<Result>((resolve) => resolve(operation(...args)));
}

/** `tables` are those of an opened file: Univer itself has none. */
export function univerDriver(grid: UniverGrid, tables: Driver["tables"]): Driver {
  let marks: IDisposable[] = [];
  return {
    host: "playground",
    spell: (formula) => formula,
    sheets: promised(() => grid.workbook.getSheets().map((sheet) => describeSheet(grid, sheet))),
    selection: promised(() => selection(grid)),
    onSelectionChange(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const watch = grid.api.addEvent(grid.api.Event.CommandExecuted, ({ id }) => {
        if (!SELECTION_COMMANDS.test(id)) return;
        clearTimeout(timer);
        timer = setTimeout(() => listener(selection(grid)), 30);
      });
      return () => (clearTimeout(timer), watch.dispose());
    },
    select: promised((area) => select(grid, area)),
    highlight: promised((highlights) => {
      marks.forEach((mark) => mark.dispose());
      marks = highlights.map((highlight) => mark(grid, highlight));
    }),
    regionAround: promised((area) => {
      makeRoom(grid.sheet(area.sheet), { rows: area.row + 1, columns: area.column + 1 });
      return areaOf(area.sheet, grid.sheet(area.sheet).getRange(area.row, area.column).getDataRegion().getRange());
    }),
    values: promised((area) => values(grid, area)),
    formulas: promised((area) => formulas(grid, area)),
    names: promised(() => definedNames(grid)),
    tables,
    write: promised((steps) => writeSteps(grid, steps)),
    recalculate: () => grid.api.getFormula().onCalculationResultApplied(),
    isDark: () => grid.api.isDarkMode(),
  };
}

/** The area of each array formula's result. Univer keeps these cells apart from the sheet's own. */
function spills(grid: UniverGrid, sheet: Worksheet): Area[] {
  const ranges = grid.services.get(FormulaDataModel).getArrayFormulaRange()[grid.workbook.getId()]?.[
    sheet.getSheetId()
  ];
  return Object.values(ranges ?? {})
    .flatMap((row: object) => Object.values(row ?? {}) as Parameters<typeof areaOf>[1][])
    .filter(Boolean)
    .map((range) => areaOf(sheet.getSheetName(), range));
}

function describeSheet(grid: UniverGrid, sheet: Worksheet): SheetInfo {
  let used: Size = { rows: 0, columns: 0 };
  const reach = (rows: number, columns: number) => {
    if (rows > used.rows || columns > used.columns)
      used = { rows: Math.max(rows, used.rows), columns: Math.max(columns, used.columns) };
  };
  const cells = sheet.getSheet().getCellMatrix();
  cells.forValue((row, column, cell) => {
    if (cell?.f || cell?.si || valueOf(cell) !== null) reach(row + 1, column + 1);
  });
  for (const spill of spills(grid, sheet)) reach(spill.row + spill.rows, spill.column + spill.columns);
  return { name: sheet.getSheetName(), hidden: sheet.isSheetHidden(), used };
}

function selection(grid: UniverGrid): Area[] {
  const sheet = grid.workbook.getActiveSheet();
  const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
  return (ranges.length > 0 ? ranges : [sheet.getRange(0, 0)]).map((range) =>
    areaOf(sheet.getSheetName(), range.getRange()),
  );
}

function rangesOf(sheet: Worksheet, areas: readonly Area[]) {
  return areas
    .flatMap((area) => clipped(area, { rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() }) ?? [])
    .map(({ row, column, rows, columns }) => sheet.getRange(row, column, rows, columns));
}

function select(grid: UniverGrid, area: Area): void {
  const sheet = grid.sheet(area.sheet).activate();
  makeRoom(sheet, { rows: area.row + 1, columns: area.column + 1 });
  rangesOf(sheet, [area])[0].activate();
  const seen = sheet.getVisibleRange();
  const isSeen = seen && area.row >= seen.startRow && area.row < seen.endRow && area.column >= seen.startColumn;
  if (!isSeen || area.column >= seen.endColumn)
    sheet.scrollToCell(Math.max(0, area.row - 2), Math.max(0, area.column - 2));
}

function mark(grid: UniverGrid, { areas, colour }: Highlight): IDisposable {
  const sheet = grid.workbook.getActiveSheet();
  const ranges = rangesOf(
    sheet,
    areas.filter((area) => area.sheet === sheet.getSheetName()),
  );
  if (ranges.length === 0) return { dispose: () => undefined };
  return sheet.highlightRanges(ranges, { stroke: colour, strokeWidth: 2, fill: `${colour}22` });
}

export function values(grid: UniverGrid, area: Area) {
  const sheet = grid.sheet(area.sheet);
  const spilled = grid.services.get(FormulaDataModel).getArrayFormulaCellData()[grid.workbook.getId()]?.[
    sheet.getSheetId()
  ];
  const own = sheet.getSheet();
  return mapCells(area, (row, column) => valueOf(own.getCellRaw(row, column)) ?? valueOf(spilled?.[row]?.[column]));
}

export function formulas(grid: UniverGrid, area: Area): FormulaCell[] {
  const sheet = grid.sheet(area.sheet);
  const arrays = new Map(
    spills(grid, sheet).map(({ row, column, rows, columns }) => [`${row},${column}`, { rows, columns }]),
  );
  const texts = sheet.getRange(area.row, area.column, area.rows, area.columns).getFormulas();
  return texts.flatMap((line, r) =>
    line.flatMap((formula, c) => {
      if (!formula) return [];
      const [row, column] = [area.row + r, area.column + c];
      const array = arrays.get(`${row},${column}`);
      return { row, column, formula, ...(array && array.rows * array.columns > 1 && { array }) };
    }),
  );
}

export function definedNames(grid: UniverGrid): DefinedName[] {
  const names = grid.services.get(IDefinedNamesService).getDefinedNameMap(grid.workbook.getId());
  return Object.values(names ?? {}).flatMap(({ name, localSheetId = WORKBOOK_SCOPE, formulaOrRefString, hidden }) => {
    const defined = { name, formula: formulaOrRefString.replace(/^=?/, "="), hidden: Boolean(hidden) };
    if (localSheetId === WORKBOOK_SCOPE) return defined;
    const sheet = grid.workbook.getSheetBySheetId(localSheetId);
    return sheet ? { ...defined, sheet: sheet.getSheetName() } : [];
  });
}
