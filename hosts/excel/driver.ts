import type { Area, Highlight, SheetInfo, TableInfo } from "../../taskpane/spreadsheet";
import { localAddress } from "../../taskpane/spreadsheet/areas";
import type { Driver } from "../../taskpane/spreadsheet/driver";
import { respell } from "../../taskpane/spreadsheet/formulas";
import { NAMESPACE, withinNamespace } from "./naming";
import { areaOf, errorCode, inExcel, PLACE, rangeAt, supports, usedSize } from "./ranges";
import { readFormulas, readNames, readValues } from "./read";
import { writeSteps } from "./write";

const CALCULATION_WAIT = { everyMs: 100, mostTimes: 300 };

/** `namespace` says whether the manifest put the functions under one. */
export function excelDriver(namespace: boolean): Driver {
  return {
    host: "excel",
    spell: (formula) => (namespace ? respell(formula, (name) => `${NAMESPACE}.${withinNamespace(name)}`) : formula),
    sheets: () => inExcel(sheets),
    selection: () => inExcel(selection),
    onSelectionChange: selectionWatch(),
    select: (area) => inExcel((context) => select(context, [area])),
    highlight: (highlights) => inExcel((context) => highlight(context, highlights)),
    regionAround: (area) =>
      inExcel(async (context) => {
        const region = rangeAt(context, { ...area, rows: 1, columns: 1 })
          .getSurroundingRegion()
          .load(PLACE);
        await context.sync();
        return areaOf(area.sheet, region);
      }),
    values: (area) => inExcel((context) => readValues(context, area)),
    formulas: (area) => inExcel((context) => readFormulas(context, area)),
    names: () => inExcel(readNames),
    tables: () => inExcel(tables),
    // A cell that is open when a write begins has been refused by then. One opened later must not cut the write in two.
    write: (steps) =>
      inExcel((context) => writeSteps(context, steps), { delayForCellEdit: true, mergeUndoGroup: supports("1.20") }),
    recalculate: () => inExcel(recalculate),
    isDark,
  };
}

async function sheets(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const all = context.workbook.worksheets.load("items/name,items/visibility");
  await context.sync();
  const sizes = all.items.map(usedSize);
  await context.sync();
  return all.items.map(({ name, visibility }, i) => ({ name, hidden: visibility !== "Visible", used: sizes[i]() }));
}

async function selection(context: Excel.RequestContext): Promise<Area[]> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  await context.sync();
  try {
    const areas = context.workbook.getSelectedRanges().areas.load(PLACE.map((property) => `items/${property}`));
    await context.sync();
    return areas.items.map((range) => areaOf(sheet.name, range));
  } catch (error) {
    // A chart or a shape is selected.
    if (errorCode(error) !== "InvalidSelection") throw error;
    return [{ sheet: sheet.name, row: 0, column: 0, rows: 1, columns: 1 }];
  }
}

/** Excel is asked to tell of changes once, whoever listens. */
function selectionWatch(): Driver["onSelectionChange"] {
  const listeners = new Set<(selection: Area[]) => void>();
  let registering: Promise<unknown> | undefined;
  const announce = async () => {
    // It cannot be read while a cell is being edited, and then there is nothing to tell.
    const areas = listeners.size > 0 ? await inExcel(selection).catch(() => undefined) : undefined;
    if (areas) listeners.forEach((listener) => listener(areas));
  };
  const register = (context: Excel.RequestContext) => {
    context.workbook.worksheets.onSelectionChanged.add(announce);
    context.workbook.worksheets.onActivated.add(announce);
    return context.sync();
  };
  return (listener) => {
    listeners.add(listener);
    registering ??= inExcel(register, { delayForCellEdit: true }).catch(() => (registering = undefined));
    return () => listeners.delete(listener);
  };
}

async function select(context: Excel.RequestContext, areas: readonly Area[]): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(areas[0].sheet);
  sheet.activate();
  if (areas.length > 1 && supports("1.18")) sheet.getRanges(areas.map((area) => localAddress(area)).join(",")).select();
  else rangeAt(context, areas[0]).select();
  await context.sync();
}

async function highlight(context: Excel.RequestContext, highlights: readonly Highlight[]): Promise<void> {
  const areas = highlights.flatMap((marks) => marks.areas).filter((area, _, [first]) => area.sheet === first.sheet);
  if (areas.length > 0) await select(context, areas);
}

async function tables(context: Excel.RequestContext): Promise<TableInfo[]> {
  const all = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  await context.sync();
  const details = all.items.map((table) => ({
    table,
    sheet: table.worksheet.load("name"),
    range: table.getRange().load(PLACE),
    columns: table.columns.load("items/name"),
  }));
  await context.sync();
  return details.map(({ table, sheet, range, columns }) => ({
    name: table.name,
    area: areaOf(sheet.name, range),
    columns: columns.items.map(({ name }) => name),
    hasHeader: table.showHeaders,
    hasTotals: table.showTotals,
  }));
}

async function recalculate(context: Excel.RequestContext): Promise<void> {
  const { application } = context.workbook;
  application.calculate("Recalculate");
  for (let asked = 0; asked < CALCULATION_WAIT.mostTimes; asked++) {
    application.load("calculationState");
    await context.sync();
    if (application.calculationState !== "Calculating") return;
    await new Promise((resolve) => setTimeout(resolve, CALCULATION_WAIT.everyMs));
  }
  throw new Error("the workbook is still calculating");
}

/** Older versions give only colours, and some give no theme at all. */
function isDark(): boolean {
  const theme = Office.context.officeTheme as Partial<Office.OfficeTheme> | undefined;
  const green = /^#..(..)..$/.exec(theme?.bodyBackgroundColor ?? "")?.[1] ?? "ff";
  return theme?.isDarkTheme ?? parseInt(green, 16) < 128;
}
