import { type SavedModel, savedModelNames } from "../../src/workbook/saved-model";
import type { Change, Entry } from "../../taskpane/spreadsheet";
import { LOOK, styled, type WorkedExample } from "./examples";

const sheet = "Solver model";

const TITLE = "Which furniture should the workshop make?";

const total = (row: number): Entry => ({ formula: `=SUMPRODUCT($B$5:$D$5,B${row}:D${row})` });

const ENTRIES: Entry[][] = [
  [TITLE],
  ["A model saved as Excel's Solver saves it. Solve it from the pane's Solver model page."],
  [],
  [null, "Chairs", "Tables", "Shelves", "Total"],
  ["Make", 0, 0, 0],
  ["Profit", 45, 110, 60, total(6)],
  [],
  ["Timber", 2, 7, 4, total(8), "<=", 410],
  ["Joinery hours", 3, 5, 2, total(9), "<=", 370],
  ["Finishing hours", 1, 2, 2, total(10), "<=", 160],
];

const MODEL: SavedModel = {
  sheet,
  objective: "E6",
  goal: "max",
  target: 0,
  variables: "B5:D5",
  constraints: [{ left: "E8:E10", relation: "<=", right: "G8:G10" }],
  nonNegative: true,
  ignoreIntegers: false,
};

export const SOLVER_EXAMPLE: WorkedExample = {
  name: sheet,
  group: "Models made for Excel's Solver",
  title: TITLE,
  changes: () => [
    { kind: "sheet", name: sheet, columnWidths: [16, 11, 11, 11, 11, 6, 11] },
    { kind: "cells", at: { sheet, row: 0, column: 0 }, entries: ENTRIES },
    ...savedModelNames(MODEL, []).map((name): Change => ({ kind: "name", sheet, ...name })),
    styled(sheet, LOOK.title, 0, 0),
    styled(sheet, LOOK.aside, 1, 0),
    styled(sheet, { ...LOOK.label, align: "right" }, 3, 1, 1, 4),
    styled(sheet, LOOK.label, 4, 0, 2, 1),
    styled(sheet, LOOK.label, 7, 0, 3, 1),
    styled(sheet, LOOK.input, 5, 1, 1, 3),
    styled(sheet, LOOK.input, 7, 1, 3, 6),
    styled(sheet, { align: "center" }, 7, 5, 3, 1),
    styled(sheet, LOOK.result, 4, 1, 1, 3),
    styled(sheet, LOOK.result, 5, 4),
  ],
};
