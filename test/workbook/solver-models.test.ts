import { runJob } from "../../functions/runtime/jobs";
import { readLp } from "../../src/formats/lp/read";
import { writeXlsx } from "../../src/formats/xlsx/write";
import { disagreement } from "../../src/workbook/confirm";
import { Book } from "../../src/workbook/formula/book";
import { readSavedModel, savedModelNames } from "../../src/workbook/saved-model";
import { MOST_MODEL_CELLS } from "../../src/workbook/sides";
import { translate } from "../../src/workbook/translate";
import { MOST_ALL_DIFFERENT } from "../../src/workbook/variables";
import { engine } from "../support/evaluate";
import { recalculatedByLibreOffice, testWithLibreOffice } from "../support/libreoffice";
import { savedModel, solveBytes, solved, valuesIn, workbookOf } from "../support/workbook";

/** The optimum is 5,500, with 30 of beets in B2 and 10 of wheat in C2. */
const FARM = {
  A1: [
    [null, "Beets", "Wheat", "Total", null, "Limit"],
    ["Acres"],
    ["Profit", 100, 250, "=SUMPRODUCT(B2:C2,B3:C3)"],
    ["Land", 1, 1, "=SUMPRODUCT(B$2:C$2,B4:C4)", "<=", 40],
    ["Money", 40, 120, "=SUMPRODUCT(B$2:C$2,B5:C5)", "<=", 2400],
  ],
};
const LIMITS = "D4:D5 <= F4:F5";
const MODEL = { max: "D3", by: "B2:C2", where: [LIMITS] };

/** The farm with some cells, parts of the model, or the rest of the workbook changed. */
const farm = (cells = {}, model = {}, rest = {}) => workbookOf({ ...FARM, ...cells }, { ...MODEL, ...model }, rest);
const also = (...where) => ({ where: [LIMITS, ...where] });
const withSaved = (beets, wheat) => ({
  B2: [[beets, wheat]],
  D3: [100 * beets + 250 * wheat, beets + wheat, 40 * beets + 120 * wheat].map((value, i) => ({
    formula: FARM.A1[i + 2][3],
    value,
  })),
});

test("a model with blank variable cells and no saved values is solved", async () => {
  expect(await solved(farm())).toEqual({
    sheet: "Plan",
    status: "Optimal",
    objective: 5500,
    values: { B2: 30, C2: 10 },
    message: "",
    notes: [],
  });
});

test.each([
  ["minimising, with a constant", farm({ H1: "=7-D3" }, { max: undefined, min: "H1" }), -5493],
  ["a target value", farm({}, { max: undefined, reach: "D3", target: 1234 }), 1234],
  ["no objective", farm({}, { max: undefined }), 0],
  ["variables in several areas, one twice", farm({}, { by: "C2,B2,B2:C2" }), 5500],
  ["more variables in solver_adj1", farm({}, { by: "B2" }, { solver: { adj1: "Plan!$C$2" } }), 5500],
  [
    "names for its parts",
    farm(
      {},
      { by: "Acres", where: ["D4:D5 <= Limits"] },
      { names: { Acres: "=Plan!$B$2:$C$2", Limits: "=Plan!$F$4:$F$5" } },
    ),
    5500,
  ],
  ["stale constraints past the count", farm({}, also("B2 <= 1", "#REF! <= 1"), { solver: { num: 1 } }), 5500],
  ["one value for a whole range", farm({}, also("B2:C2 <= 8")), 2800],
  ["a column against a row", farm({ H1: [[40, 2400]] }, { where: ["D4:D5 <= H1:I1"] }), 5500],
  ["a formula on the right", farm({}, also("C2 <= F4/5")), 5200],
  ["variables on the right", farm({}, also("B2 <= C2")), 5250],
  ["a constant on the left", farm({}, { where: ["F4:F5 >= D4:D5"] }), 5500],
  ["an equation", farm({}, also("C2 = 5")), 4750],
  ["an endless limit", farm({ F4: 1e30 }), 6000],
  ["a limit typed as text", farm({ F4: "40" }), 5500],
  ["integers", farm({ F5: 2430 }, also("B2:C2 integer")), 5500],
  [
    "a translated word for integer",
    farm({ F5: 2430 }, also("B2:C2 integer"), { solver: { rhs2: "número inteiro" } }),
    5500,
  ],
  ["no word for binary", farm({}, also("B2:C2 binary"), { solver: { rhs2: null } }), 350],
  ["integers ignored", farm({ F5: 2430 }, { ...also("B2:C2 integer"), ignoreIntegers: true }), 5556.25],
  ["binaries relaxed", farm({ F4: 1.5 }, { ...also("B2:C2 binary"), ignoreIntegers: true }), 300],
  ["all different", farm({ H1: "=5*B2+3*C2+9*D2" }, { max: "H1", by: "B2:D2", where: ["B2:D2 alldifferent"] }), 40],
  [
    "a tolerance of 5 and the GRG engine",
    farm({ F5: 2430 }, also("B2:C2 integer"), { solver: { tol: 5, eng: 1, lin: 2 } }),
    5500,
  ],
  ["a lower bound below zero", farm({ B3: -100 }, also("B2 >= -3")), 5550],
  ["OpenSolver's 0 for false", farm({ B3: -100 }, {}, { solver: { neg: 0 } }), "Unbounded"],
  [
    "cells on another sheet",
    farm({ F4: "='Land use '!A1" }, also("'Land use'!A1 <= 8"), {
      sheets: { "Land use": { A1: "=Plan!C2" }, "Land use ": { A1: 40 } },
    }),
    5200,
  ],
  ["an array formula", farm({ "H1:H2": "=MMULT(B4:C5,TRANSPOSE(B2:C2))" }, { where: ["H1:H2 <= F4:F5"] }), 5500],
  ["a spilled formula", farm({ "H1:I1": "=B2:C2*B3:C3", H2: "=SUM(_xlfn.ANCHORARRAY(H1))" }, { max: "H2" }), 5500],
  ["display cells that use anything", farm({ H1: ["=B2*C2", "=MYSTERY(D3)", "=H3"] }), 5500],
  [
    "a constant that only Excel can calculate",
    farm({ ...withSaved(0, 0), F4: { formula: "=MYSTERY(F5)", value: 40 } }),
    5500,
  ],
  ["a constant from another workbook", farm({ ...withSaved(0, 0), F4: { formula: "=[1]Land!A1", value: 40 } }), 5500],
  [
    "an average of blank variable cells",
    farm({ ...withSaved(0, 0), B2: [[{}, {}]], H1: { formula: "=AVERAGE(B2:C2)", value: "#DIV/0!" } }, { max: "H1" }),
    20,
  ],
  ["placeholder zeros, unmarked", farm({ ...withSaved(0, 0), F4: { formula: "=MAX(4*10)", value: 0 } }), 5500],
  [
    "placeholder zeros for every formula",
    farm({ ...withSaved(0, 0), F4: { formula: "=4*10", value: 0 } }, {}, { stale: true }),
    5500,
  ],
])("a model with %s", async (_, workbook, expected) => {
  expect(await solved(workbook)).toMatchObject(
    typeof expected === "number" ? { status: "Optimal", objective: expected } : { status: expected },
  );
});

test.each([
  [farm({}, {}, { solver: { neg: null } }), 5500, /were kept non-negative/],
  [farm({}, { max: "H9" }), 0, /The objective H9 is blank.*stale/],
  [farm({ D4: 12 }), 6000, /The constraints on D4 do not depend on the variable cells/],
  [farm({ B2: "=F4/2" }), 5500, /takes the place of the formulas in the variable cells B2/],
  [farm(withSaved(40, 0)), 5500, /The saved answer, 4,000, was not optimal: this plan gives 5,500/],
  [farm(withSaved(50, 0)), 5500, /saved in the sheet do not meet the constraints/],
  [farm(withSaved(30, 10)), 5500, /^$/],
  [farm({ ...withSaved(30, 10), B3: 200 }), 8500, /value for D3 \(=SUMPRODUCT\(B2:C2,B3:C3\)\) is out of date/],
  [
    farm({ ...withSaved(30, 10), F4: { formula: "=2*25", value: 40 } }),
    5500,
    /saved values of F4 are not what their formulas give/,
  ],
  [farm({ F4: { formula: "=MYSTERY()", value: 40 } }), 5500, /saved values of F4 were used, though/],
  [farm({ C3: 100 }), 4000, /Other optimal plans exist/],
])("a warning comes with the plan (%#)", async (workbook, objective, warning) => {
  expect(await solved(workbook)).toMatchObject({
    status: "Optimal",
    objective,
    message: expect.stringMatching(warning),
  });
});

test.each([
  [farm({ H1: "=B2*C2", D4: "=H1+1" }), "Nonlinear", /^H1 \(=B2\*C2\) is not linear: it multiplies/],
  [farm({}, also("D4 <= B2*C2")), "Nonlinear", /^Constraint 2 \(Plan!\$B\$2\*Plan!\$C\$2\) is not linear/],
  [
    farm({ ...withSaved(0, 0), F4: { formula: "=MYSTERY(D3)", value: 40 } }),
    "Invalid",
    /^F4 \(=MYSTERY\(D3\)\) cannot be used: it uses MYSTERY/,
  ],
  [farm({ ...withSaved(0, 0), F4: { formula: "=MYSTERY()+OFFSET(A1,1,1)", value: 40 } }), "Invalid", /uses MYSTERY/],
  [
    farm({ ...withSaved(1, 1), F4: { formula: "=INDEX(B2:C2,1)", value: 40 } }),
    "Invalid",
    /works out here to 1, but the sheet has 40/,
  ],
  [farm({ ...withSaved(1, 1), F4: { formula: "=IF(F5>0,5,B2)", value: 40 } }), "Invalid", /works out here to 5/],
  [farm({ B4: "=H1", H1: "=D4" }), "Invalid", /circular reference/],
  [
    farm({ B4: "=H1*2", H1: "=#REF!" }),
    "Invalid",
    /^H1 \(=#REF!\) gives #REF!, and constraint 1, through D4, needs a number/,
  ],
  [farm({ F4: "tbd" }), "Invalid", /^F4 holds "tbd"/],
  [farm({}, {}, { solver: { adj: "Plan!#REF!" } }), "Invalid", /its cells were deleted/],
  [farm({}, {}, { solver: { rhs1: "#REF!" } }), "Invalid", /^Constraint 1 \(#REF!\)/],
  [farm({}, {}, { solver: { num: 2 } }), "Invalid", /solver_lhs2 is damaged/],
  [farm({}, {}, { solver: { rel1: 9 } }), "Invalid", /solver_rel1 is damaged/],
  [farm({}, { where: ["D3:D5 <= F4:F5"] }), "Invalid", /compares 3 cells with 2/],
  [farm({}, also("D4 integer")), "Invalid", /makes D4 integer, but it is not a variable cell/],
  [farm({}, { by: `H1:H${MOST_MODEL_CELLS + 1}` }), "Invalid", /over the limit of 1,000,000/],
  [
    farm({}, { by: "H1:H999", where: [`H1:H${MOST_ALL_DIFFERENT + 1} alldifferent`] }),
    "Invalid",
    /must all differ: 301 is over/,
  ],
  [farm({ D4: "=B2+C2+100" }), "Infeasible", /D4 \(Land Total\).*raise D4 \(Land Total\) from 40 to 100/],
  [farm({}, { where: [] }), "Unbounded", /\(Acres (Beets|Wheat)\) rise/],
])("a model without a plan says why (%#)", async (workbook, status, why) => {
  expect(await solved(workbook)).toMatchObject({
    status,
    objective: null,
    values: {},
    message: expect.stringMatching(why),
  });
});

test("each sheet's model is solved, and a sheet with settings but no variables has none", async () => {
  const book = farm({}, {}, { sheets: { "Plan ": { ...FARM, F4: 10 }, Opened: FARM } });
  const scoped = (sheet, names) => names.map((name) => ({ ...name, sheet, hidden: true }));
  book.names.push(
    ...scoped("Plan ", savedModelNames(savedModel({ ...MODEL, sheet: "Plan " }), [])),
    ...scoped("Opened", [{ name: "solver_eng", formula: "=1" }]),
  );
  const objectives = async (options) =>
    (await solveBytes(writeXlsx(book), options)).results.map(({ sheet, objective }) => [sheet, objective]);
  expect(await objectives({})).toEqual([
    ["Plan", 5500],
    ["Plan ", 2500],
  ]);
  expect(await objectives({ sheet: "plan " })).toEqual([["Plan ", 2500]]);
  await expect(objectives({ sheet: "Opend" })).rejects.toThrow('Did you mean "Opened"?');
  await expect(objectives({ output: "lp" })).rejects.toThrow("Name the sheet");
});

test("a bound has no row in the sensitivity report: its price is a reduced cost", async () => {
  expect((await solved(farm({ D4: "=B2+C2+5", F4: 45 }, also("C2 <= 8")), { sensitivity: true })).sensitivity).toEqual({
    variables: [
      ["B2", 32, 0, 100, 150, 100],
      ["C2", 8, 150, 250, 1e30, 150],
    ],
    constraints: [
      ["D4", 45, 100, 45, 4, 32],
      ["D5", 2240, 0, 2400, 1e30, 160],
    ],
  });
});

test("a model is written for another solver under its labels", async () => {
  const { model } = readLp((await solveBytes(writeXlsx(farm()), { output: "lp" })).output);
  expect([model.variableNames[0], model.constraintNames[1], ...model.costs]).toEqual([
    "B2_Acres_Beets_",
    "D5_Money_Total_",
    100,
    250,
  ]);
});

describe("long chains", () => {
  const periods = (count, formula) => Array.from({ length: count }, (_, i) => formula(i + 1));
  const chained = (n) => (n === 1 ? "=A1-1" : `=B${n - 1}+A${n}-1`);

  test("10,000 cells deep are traced from their end", async () => {
    const book = workbookOf(
      { B1: periods(10_000, chained) },
      { max: "B10000", by: "A1:A10000", where: ["A1:A10000 <= 3"] },
    );
    expect(await solved(book)).toMatchObject({ status: "Optimal", objective: 20_000 });
  });

  test("that close on themselves are circular", async () => {
    const book = workbookOf({ B1: periods(500, (n) => `=B${(n % 500) + 1}+A1`) }, { max: "B1", by: "A1" });
    expect(await solved(book)).toMatchObject({ status: "Invalid", message: expect.stringContaining("circular") });
  });

  test.each([
    ["a stock carried over", chained],
    ["a running total", (n) => `=SUM(A$1:A${n})-${n}`],
  ])("with a constraint on every link of %s give a matrix that grows as the sheet does", async (_, formula) => {
    const model = { min: "C1", by: "A1:A4000", where: ["B1:B4000 >= 0"] };
    const book = workbookOf({ B1: periods(4000, formula), C1: "=SUM(A:A)+SUM(B:B)" }, model);
    expect(translate(new Book(book), savedModel(model)).model.matrix.values.length).toBeLessThan(20 * 4000);
    const { status, objective, values } = await solved(book);
    expect([status, objective, Object.values(values)]).toEqual(["Optimal", 4000, periods(4000, () => 1)]);
  });
});

describe("a solved file", () => {
  const display = {
    H1: ['=ROUND(D3/7,0)&" a day"', { formula: "=MYSTERY(B2)", value: 1 }, { formula: "=MYSTERY(F4)", value: 2 }],
  };
  const output = async () =>
    (await solveBytes(writeXlsx(farm({ ...withSaved(40, 0), ...display })), { output: "workbook" })).output;

  test("has the plan and what follows from it, and no value that we could not bring up to date", async () => {
    expect(valuesIn(await output())).toMatchObject({
      B2: 30,
      C2: 10,
      D3: 5500,
      D4: 40,
      D5: 2400,
      H1: "786 a day",
      H2: undefined,
      H3: 2,
    });
  });

  test("solves again to the same plan", async () => {
    expect((await solveBytes(await output())).results[0]).toMatchObject({ objective: 5500, message: "" });
  });

  testWithLibreOffice("recalculates to the same objective in LibreOffice", async () => {
    expect(valuesIn(recalculatedByLibreOffice([await output()])[0])).toMatchObject({ D3: 5500, H1: "786 a day" });
  });

  test("says so when one sheet's plan upsets another's", async () => {
    const book = farm({ F4: "=40-Lease!A1" }, {}, { sheets: { Lease: { A1: 0 } } });
    const lease = savedModel({ sheet: "Lease", max: "A1", by: "A1", where: ["A1 <= 9"] });
    book.names.push(...savedModelNames(lease, []).map((name) => ({ ...name, sheet: "Lease", hidden: true })));
    const { results } = await solveBytes(writeXlsx(book), { output: "workbook" });
    expect(results[0].message).toMatch(/another sheet's plan has changed this model: D4 .* is 40, and must be <= 31/);
  });
});

describe("saved names", () => {
  test("are anchored to their sheet, and read back as they were written", () => {
    const model = savedModel({
      ...MODEL,
      sheet: "My plan",
      where: ["D4:D5 <= 2*F4:F5", "B2 binary"],
      nonNegative: false,
    });
    const names = savedModelNames(model, []).map((name) => ({ ...name, sheet: "My plan" }));
    expect(readSavedModel(names, "My plan")).toEqual({
      ...model,
      objective: "'My plan'!$D$3",
      variables: "'My plan'!$B$2:$C$2",
      constraints: [
        { left: "'My plan'!$D$4:$D$5", relation: "<=", right: "2*'My plan'!$F$4:$F$5" },
        { left: "'My plan'!$B$2", relation: "binary" },
      ],
      assumptions: [],
    });
  });

  test("lose what was deleted, and keep the user's options", () => {
    const changes = savedModelNames(savedModel({ by: "B2" }), farm({}, {}, { solver: { tol: 0.05 } }).names);
    expect(changes.filter(({ formula }) => formula === null).map(({ name }) => name)).toEqual([
      "solver_opt",
      "solver_lhs1",
      "solver_rel1",
      "solver_rhs1",
    ]);
    expect(changes.map(({ name }) => name)).not.toContain("solver_tol");
  });

  test("split a long list of variables as Solver does", () => {
    const { names } = workbookOf({}, { by: Array.from({ length: 60 }, (_, i) => `A${2 * i + 1}`).join(",") });
    expect(Math.max(...names.map(({ formula }) => formula.length))).toBeLessThanOrEqual(256);
    expect(readSavedModel(names, "Plan").variables.split(",")).toHaveLength(60);
  });
});

describe("the pane's jobs", () => {
  const area = (row, column, rows, columns) => ({ sheet: "Plan", row, column, rows, columns });
  const job = async (kind, cells, model, rest = {}) =>
    runJob(kind, { workbook: farm(cells), model: savedModel({ ...MODEL, ...model }), ...rest }, engine);

  test("describe a model, and still find its cells when it is not linear", async () => {
    const areas = { objective: [area(2, 3, 1, 1)], variables: [area(1, 1, 1, 2)] };
    expect(await job("describeSolverModel", {}, also("C2 <= 8", "B2 integer"))).toMatchObject({
      status: "Linear",
      areas,
      counts: { variables: 2, integers: 1, constraints: 2, bounds: 1 },
    });
    expect(await job("describeSolverModel", { D4: "=B2*C2" })).toMatchObject({
      status: "Nonlinear",
      areas,
      cell: { sheet: "Plan", row: 3, column: 3 },
    });
  });

  test("give the plan, and what the sheet should then show", async () => {
    const { plan, expected } = await job("solveSolverModel");
    expect(plan).toEqual([{ area: area(1, 1, 1, 2), values: [[30, 10]] }]);
    expect(expected.map(({ values }) => values)).toEqual([[5500], [40, 2400], [40, 2400]]);
    expect(disagreement(expected[1], [[40], [2400.0000001]])).toBeUndefined();
    expect(disagreement(expected[1], [[40], [2410]]).message).toMatch(
      /D5 on Plan shows 2,410 where 2,400 was expected/,
    );
    expect(disagreement(expected[0], [["#N/A"]]).cell).toEqual({ sheet: "Plan", row: 2, column: 3 });
  });

  test("lay out the Answer and Sensitivity reports as Excel does", async () => {
    const { reports } = await job("solveSolverModel", withSaved(40, 0), also("C2 <= 8"), { reportsCreated: "today" });
    expect(reports.map(({ title }) => title)).toEqual(["Answer Report", "Sensitivity Report"]);
    expect(reports[0].rows).toEqual(
      expect.arrayContaining([
        [null, "$D$3", "Profit Total", 4000, 5200],
        [null, "$B$2", "Acres Beets", 40, 32, "Contin"],
        [null, "$D$5", "Money Total", 2240, "$D$5<=$F$5", "Not Binding", 160],
        [null, "$C$2", "Acres Wheat", 8, "$C$2<=8", "Binding", 0],
      ]),
    );
    expect(reports[1].rows.slice(5, 9)).toEqual([
      ["Variable Cells"],
      [null, null, null, "Final", "Reduced", "Objective", "Allowable", "Allowable"],
      [null, "Cell", "Name", "Value", "Cost", "Coefficient", "Increase", "Decrease"],
      [null, "$B$2", "Acres Beets", 32, 0, 100, 150, 100],
    ]);
  });

  test("list only the conflict in the Feasibility report", async () => {
    const { status, conflict, reports } = await job("solveSolverModel", { F5: 9999 }, also("B2 >= 50"), {
      reportsCreated: "today",
    });
    expect([status, conflict.length]).toEqual(["Infeasible", 3]);
    expect(reports[0].rows.slice(7, 11).map((row) => row.slice(4, 6))).toEqual([
      ["$D$4<=$F$4", "Not Binding"],
      ["$B$2>=50", "Violated"],
      ["$C$2>=0", "Binding"],
      [],
    ]);
  });
});
