import { IUndoRedoService, LifecycleStages } from "@univerjs/presets";
import { createSpreadsheet } from "../../taskpane/spreadsheet/create";
import { startPane } from "../web/pane";
import { SERVED_SOLVER } from "../web/served-solver";
import { browserSolver } from "../web/solver";
import { univerDriver } from "./driver";
import { fillExampleMenu, showExamples } from "./example-menu";
import { FUNCTION_EXAMPLES } from "./examples";
import { connectFileButtons } from "./file-buttons";
import { DESCRIPTIONS, registerFunctions } from "./functions";
import { UniverGrid } from "./grid";
import { Messages } from "./messages";
import { SOLVER_EXAMPLE } from "./solver-example";
import { Tables } from "./tables";
import { NEW_SHEET } from "./write";

const EXAMPLES = [...FUNCTION_EXAMPLES, SOLVER_EXAMPLE];

const element = <Element extends HTMLElement>(id: string) => document.getElementById(id) as Element;

function reached(grid: UniverGrid, wanted: LifecycleStages): Promise<void> {
  return new Promise((resolve) => {
    if (grid.api.getCurrentLifecycleStage() >= wanted) resolve();
    grid.api.addEvent(grid.api.Event.LifeCycleChanged, ({ stage }) => stage >= wanted && resolve());
  });
}

async function start(): Promise<void> {
  const grid = new UniverGrid(element("grid"), { ribbonType: "simple", formula: { description: DESCRIPTIONS } });
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  grid.api.toggleDarkMode(scheme.matches);
  scheme.addEventListener("change", () => grid.api.toggleDarkMode(scheme.matches));

  const blank = { id: "blank", name: "Sheet1", ...NEW_SHEET };
  grid.api.createWorkbook({ name: "Sheetplex", sheetOrder: [blank.id], sheets: { [blank.id]: blank } });
  const messages = new Messages(element("message"), grid);
  registerFunctions(grid, browserSolver(SERVED_SOLVER), (cell, reason) => messages.noteOutcome(cell, reason));
  await reached(grid, LifecycleStages.Rendered);

  const tables = new Tables(grid);
  const spreadsheet = createSpreadsheet(univerDriver(grid, tables));
  spreadsheet.onSelectionChange(() => messages.refresh());
  grid.api.getFormula().calculationResultApplied(() => messages.refresh());
  fillExampleMenu(element("examples"), EXAMPLES, (example) => {
    showExamples(grid, spreadsheet, [example]).catch((error) => messages.fail(error));
  });

  // The first of each group is there from the start. The rest wait to be asked for, and so does HiGHS.
  const opening = EXAMPLES.filter((example, i, all) => example.group !== all[i - 1]?.group);
  await showExamples(grid, spreadsheet, opening);
  grid.workbook.moveSheet(grid.sheet(blank.name), opening.length);
  grid.services.get(IUndoRedoService).clearUndoRedo(grid.workbook.getId());
  grid.hasUnsavedChanges = false;

  // What the pane knows is of one workbook, so it starts afresh with each.
  const restartPane = () => startPane(element("pane"), spreadsheet, SERVED_SOLVER);
  connectFileButtons(grid, tables, messages, restartPane);
  Object.assign(window, { univerAPI: grid.api });
  await restartPane();
}

start().catch((error: unknown) => {
  const textContent = `The playground could not start (${String(error)}). Reload the page.`;
  Object.assign(element("message"), { textContent, hidden: false, className: "error" });
});
