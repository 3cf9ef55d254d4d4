// A stand-in for Excel. The built add-in runs in Chromium on Microsoft's real Office.js, whose batches come here.
import { readFileSync } from "node:fs";
import { REQUIREMENT_SETS } from "../../../hosts/excel/manifest";
import { isErrorText } from "../../../src/formats/snapshot";
import { areaAddress, mapCells } from "../../../taskpane/spreadsheet/areas";
import { eventually } from "../browser";
import { MemoryWorkbook } from "../memory-workbook";
import { BatchRunner, refusal } from "./batches";
import { excelWorkbook } from "./object-model";
import { afterLibrary, beforeLibrary } from "./page-side";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const LIBRARY = require.resolve("@microsoft/office-js/dist/excel-web-16.00.js");

const FUNCTION_MESSAGE = { category: 1, invoke: 1000, cancel: 1001 };
const SELECTION_EVENT = { messageCategory: 65536, messageType: 14, targetId: "Workbook", message: "{}" };
const FLAGS = { cancelable: 1, takesErrors: 4 };
const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };

export class Excel {
  book = new MemoryWorkbook();
  /** How a blank cell reaches a function. Versions of Excel differ. */
  blanksArriveAs = null;
  /** "editing" refuses batches, as Excel does while a cell is open, and "busy" never answers them. */
  state = "ready";
  /** How many batches have asked for anything of the workbook. */
  workbookBatches = 0;
  page;
  private takesCalls = false;
  private calls = new Map();
  private callCount = 0;
  private runner = new BatchRunner(() => excelWorkbook(this.book), {
    _GetEnabledFeatures: () => [],
    _SetOsfControlContainerReadyForCustomFunctions: () => void (this.takesCalls = true),
    SetInvocationArrayResults: (results) =>
      results.forEach(([id, succeeded, value, code]) =>
        this.calls.get(id)(succeeded ? value : { code: ERROR_CODES[code], message: value }),
      ),
  });

  /** `prepare` may set up routes and scripts on the page first. */
  static async open(browser, { address = "taskpane.html", prepare = undefined } = {}) {
    const excel = new Excel();
    const page = (excel.page = await browser.newPage({ viewport: { width: 350, height: 760 } }));
    const body = `(${beforeLibrary})(${JSON.stringify(REQUIREMENT_SETS)});\n${readFileSync(LIBRARY, "utf8")}\n;(${afterLibrary})();`;
    await page.route(OFFICE_JS, (route) => route.fulfill({ contentType: "text/javascript; charset=utf-8", body }));
    await page.exposeFunction("toExcel", (request) => excel.answer(request));
    await prepare?.(page);
    await page.goto(browser.site + address);
    await page.waitForFunction(() => window.sheetplex);
    await eventually(() => expect(excel.takesCalls).toBe(true));
    return excel;
  }

  private answer(request) {
    if (request.includes("Microsoft.ExcelServices.CustomFunctions")) return this.runner.run(request);
    this.workbookBatches++;
    if (this.state === "busy") return new Promise(() => undefined);
    return this.state === "editing" ? refusal("InvalidOperationInCellEditMode") : this.runner.run(request);
  }

  /** Puts rows on a sheet of their own, and returns the area, which can be an argument. */
  place(rows) {
    const sheet = this.book.addSheet(`Input ${this.book.sheets.length}`);
    rows.forEach((row, r) => row.forEach((value, c) => (sheet.cell(r + 1, c + 1).value = value ?? "")));
    return {
      sheet: sheet.name,
      row: 1,
      column: 1,
      rows: rows.length,
      columns: Math.max(...rows.map((row) => row.length)),
    };
  }

  /**
   * Recalculates formulas together, each as `[name, ...args]`, where an argument is an area or what is typed in its
   * place. Each `result` is the cells, or `{ code, message }`.
   */
  async recalculate(formulas) {
    const calls = formulas.map(([functionName, ...args]) => {
      const invocationId = ++this.callCount;
      const parameterValues = args.map((arg) =>
        arg?.sheet ? this.valuesOf(arg) : arg === null || Array.isArray(arg) ? arg : [[arg]],
      );
      const parameterAddresses = args.map((arg) => (arg?.sheet ? areaAddress(arg) : ""));
      const message = {
        invocationId,
        functionName,
        parameterValues,
        parameterAddresses,
        flags: FLAGS.cancelable | FLAGS.takesErrors,
      };
      const result = new Promise((resolve) => this.calls.set(invocationId, resolve));
      return { message, result, cancel: () => this.sendCalls(FUNCTION_MESSAGE.cancel, [{ invocationId }]) };
    });
    await this.sendCalls(
      FUNCTION_MESSAGE.invoke,
      calls.map(({ message }) => message),
    );
    return calls;
  }

  async call(...formula) {
    return (await this.recalculate([formula]))[0].result;
  }

  announceSelection() {
    return this.send([SELECTION_EVENT]);
  }

  private valuesOf(area) {
    const sheet = this.book.sheet(area.sheet);
    return mapCells(area, (row, column) => {
      const { value, formula } = sheet.peek(row, column);
      if (isErrorText(value)) return { type: "CustomFunctionError", code: value };
      return value === "" && !formula ? this.blanksArriveAs : value;
    });
  }

  private sendCalls(messageType, messages) {
    return this.send(messages.map((message) => ({ messageCategory: FUNCTION_MESSAGE.category, messageType, message })));
  }

  private send(entries) {
    return this.page.evaluate((json) => window.fromExcel(json), JSON.stringify(entries));
  }
}
