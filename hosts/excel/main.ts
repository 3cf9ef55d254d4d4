// The shared runtime's page: it answers formulas from the moment Excel loads it, and shows the pane when opened.
import { createSpreadsheet } from "../../taskpane/spreadsheet/create";
import { startPane } from "../web/pane";
import { SERVED_SOLVER } from "../web/served-solver";
import { browserSolver } from "../web/solver";
import { excelDriver } from "./driver";
import { registerFunctions } from "./functions";

const element = document.getElementById("pane") as HTMLElement;

if (typeof Office === "undefined") {
  element.textContent = "Office.js could not be loaded from Microsoft. Check the connection, then open the pane again.";
} else {
  if (typeof CustomFunctions !== "undefined") registerFunctions(browserSolver(SERVED_SOLVER));
  void Office.onReady(({ host }) => {
    const namespace = new URLSearchParams(location.search).has("namespace");
    if (host === Office.HostType.Excel)
      void startPane(element, createSpreadsheet(excelDriver(namespace)), SERVED_SOLVER);
    else element.textContent = "This page is Excel's task pane. To try Sheetplex without Excel, open index.html.";
  });
}
