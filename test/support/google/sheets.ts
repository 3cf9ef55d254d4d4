// The built Apps Script project, run as Google runs it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { MemoryWorkbook } from "../memory-workbook";
import { appsScriptServices } from "./spreadsheet-app";

export const projectFile = (name) => readFileSync(join(__dirname, "../../../dist/sheets", name), "utf8");

let script;

/** A fresh run of the script, in a context that has the language's own globals and the given ones, and no others. */
export function startScript(globals = {}) {
  const context = createContext(globals);
  (script ??= new Script(projectFile("Code.js"), { filename: "Code.js" })).runInContext(context);
  return context;
}

/** An argument as Google passes it: "" for a blank, and one cell without its rows. */
export function asGooglePasses(arg) {
  if (!Array.isArray(arg)) return arg ?? "";
  const rows = arg.map((row) => row.map((cell) => cell ?? ""));
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

/** A document with the built sidebar open in Chromium, 300 px wide. It can load nothing but its own page. */
export class GoogleSheets {
  book;
  page;
  /** The operations in each call that the sidebar has made. */
  calls = [];
  /** Given those operations, returns true to lose a call's reply after the script has run. */
  losesReply;
  private script;

  /** `prepare` may set up scripts on the page first. */
  static async open(browser, prepare?) {
    const sheets = new GoogleSheets();
    sheets.reset();
    const page = (sheets.page = await browser.newPage({ viewport: { width: 300, height: 760 } }));
    await page.exposeFunction("runOnServer", (name, args) => sheets.run(name, args));
    await page.addInitScript(installScriptRun);
    await page.route(`${browser.site}**`, (route) => route.abort());
    await page.route(`${browser.site}sidebar`, (route) =>
      route.fulfill({ contentType: "text/html", body: projectFile("Sidebar.html") }),
    );
    await prepare?.(page);
    await page.goto(`${browser.site}sidebar`);
    await page.waitForFunction(() => window.sheetplex);
    return sheets;
  }

  /** Starts an empty document, whose formulas the built script answers. */
  reset() {
    this.book = new MemoryWorkbook();
    this.script = startScript(appsScriptServices(this.book));
    this.book.customFunction = (name, args) => this.script[name]?.(...args.map(asGooglePasses)) ?? "#NAME?";
    Object.assign(this, { calls: [], losesReply: undefined });
  }

  private run(name, args) {
    if (name.endsWith("_") || args.some((arg) => typeof arg !== "string")) throw new Error("The call cannot be made.");
    const operations = JSON.parse(args[0]).map(([operation]) => operation);
    this.calls.push(operations);
    const reply = this.script[name](...args);
    if (this.losesReply?.(operations)) throw new Error("Connection failure");
    return reply;
  }
}

/** `google.script.run`, in the page. */
function installScriptRun() {
  const runner = (onSuccess?, onFailure?) =>
    new Proxy(
      {},
      {
        get(_, name) {
          if (name === "withSuccessHandler") return (handler) => runner(handler, onFailure);
          if (name === "withFailureHandler") return (handler) => runner(onSuccess, handler);
          return (...args) => void window.runOnServer(name, args).then(onSuccess, onFailure);
        },
      },
    );
  window.google = { script: { run: runner() } };
}
