import { mapCells, parseArea } from "../../taskpane/spreadsheet/areas";
import { eventually, startBrowser } from "../support/browser";
import { memoryUser, MemoryWorkbook } from "../support/memory-workbook";
import { Excel } from "../support/office/excel";
import { spreadsheetIn, watchSelectionIn } from "../support/playground";
import { spreadsheetContract } from "../support/spreadsheet-contract";

let browser, excel, spreadsheet;

beforeAll(async () => {
  browser = await startBrowser();
  excel = await Excel.open(browser);
  spreadsheet = spreadsheetIn(excel.page);
});

afterAll(() => browser?.close());

beforeEach(() => void (excel.book = new MemoryWorkbook()));

afterEach(() => expect(excel.page.problems).toEqual([]));

const at = (address) => parseArea(address, "Sheet1");

describe("the contract", () => {
  const user = () => ({
    ...memoryUser(excel.book),
    watchSelection: () => watchSelectionIn(excel.page),
    startEditing: () => (excel.state = "editing"),
    stopEditing: () => (excel.state = "ready"),
    addTable: (name, area) => excel.book.tables.push({ name, sheet: excel.book.sheet(area.sheet), area }),
    async select(area) {
      // A round trip, so that the add-in's request for events has arrived.
      await spreadsheet.sheets();
      memoryUser(excel.book).select(area);
      await excel.announceSelection();
    },
  });
  // Undo came with ExcelApi 1.20, long after the sets that the manifest asks for.
  spreadsheetContract(() => ({ spreadsheet, user: user() }), ["undo"]);
});

describe("what only Excel has", () => {
  function enterArray(address, formula) {
    const array = at(address);
    mapCells(array, (row, column) => Object.assign(excel.book.sheets[0].cell(row, column), { formula, array }));
  }

  test("an array entered with Ctrl+Shift+Enter is one formula, and repeated formulas are not", async () => {
    enterArray("A3:A4", "=TRANSPOSE(A1:B1)");
    const entries = [[1, 2, { formula: "=$A$1" }, { formula: "=$A$1" }]];
    await spreadsheet.apply([{ kind: "cells", at: at("A1"), entries }]);
    expect(await spreadsheet.readFormulas(at("A:D"))).toEqual([
      { row: 0, column: 2, formula: "=$A$1" },
      { row: 0, column: 3, formula: "=$A$1" },
      { row: 2, column: 0, formula: "=TRANSPOSE(A1:B1)", array: { rows: 2, columns: 1 } },
    ]);
  });

  test("a write into such an array is taken back without touching the array", async () => {
    enterArray("A3:A4", "=TRANSPOSE(A1:B1)");
    await spreadsheet.apply([{ kind: "cells", at: at("A1"), entries: [[1, 2]] }]);
    const write = spreadsheet.apply([{ kind: "cells", at: at("A1"), entries: [[7], [8], [9]] }]);
    await expect(write).rejects.toThrow(/part of an array\)\. Try again\.$/);
    expect(await spreadsheet.readValues(at("A1:A4"))).toEqual([[1], [null], [1], [2]]);
  });

  test("long text is written and read in pieces under the payload limit", async () => {
    const entries = Array.from({ length: 200 }, (_, row) => [`${row}`.padEnd(30_000, "x")]);
    await spreadsheet.apply([{ kind: "cells", at: at("A1"), entries }]);
    const back = await spreadsheet.readValues(at("A1:A200"));
    expect(back.every(([text], row) => text === entries[row][0])).toBe(true);
  });

  test("a protected workbook takes no new sheet", async () => {
    excel.book.isProtected = true;
    await expect(spreadsheet.apply([{ kind: "sheet", name: "Plan" }])).rejects.toMatchObject({ fault: "protected" });
  });

  test("with a chart selected, the selection is the sheet's first cell", async () => {
    excel.book.selection = undefined;
    expect(await spreadsheet.selection()).toEqual([at("A1")]);
  });

  test("the theme follows Office's", async () => {
    expect(await spreadsheet.theme()).toBe("light");
    await excel.page.evaluate(() => {
      window.sheetplex.spreadsheet.onThemeChange((theme) => (window.theme = theme));
      window.Office.context.officeTheme = { bodyBackgroundColor: "#262626" };
    });
    await eventually(async () => expect(await excel.page.evaluate(() => window.theme)).toBe("dark"));
    await excel.page.emulateMedia({ forcedColors: "active" });
    expect(await spreadsheet.theme()).toBe("contrast");
  });
});
