import { workbookOf } from "../support/workbook";

/** The optimum is 5,500, with 30 of beets in B2 and 10 of wheat in C2. */
export const FARM = {
  A1: [
    [null, "Beets", "Wheat", "Total", null, "Limit"],
    ["Acres"],
    ["Profit", 100, 250, "=SUMPRODUCT(B2:C2,B3:C3)"],
    ["Land", 1, 1, "=SUMPRODUCT(B$2:C$2,B4:C4)", "<=", 40],
    ["Money", 40, 120, "=SUMPRODUCT(B$2:C$2,B5:C5)", "<=", 2400],
  ],
};
export const LIMITS = "D4:D5 <= F4:F5";
export const MODEL = { max: "D3", by: "B2:C2", where: [LIMITS] };

/** The farm with some cells, parts of the model, or the rest of the workbook changed. */
export const farm = (cells = {}, model = {}, rest = {}) =>
  workbookOf({ ...FARM, ...cells }, { ...MODEL, ...model }, rest);
export const also = (...where) => ({ where: [LIMITS, ...where] });
export const withSaved = (beets, wheat) => ({
  B2: [[beets, wheat]],
  D3: [100 * beets + 250 * wheat, beets + wheat, 40 * beets + 120 * wheat].map((value, i) => ({
    formula: FARM.A1[i + 2][3],
    value,
  })),
});
