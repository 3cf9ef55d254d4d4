import type { Area } from "../../taskpane/spreadsheet";
import { bandsOf, cellCount } from "../../taskpane/spreadsheet/areas";
import type { Step } from "../../taskpane/spreadsheet/driver";
import { batches, CHUNK_CELLS } from "../../taskpane/spreadsheet/steps";
import { rangeAt } from "./ranges";
import { holdsFormula } from "./read";

/** What a band of a step's cells held, or how they looked, before the step. */
export interface Backup {
  /** With at least its `numberFormat` and `rowHidden` loaded. */
  readonly before: Excel.Range;
  readonly restore: () => Promise<void>;
}

/** The backup of one cell takes about as many bytes as this many values. */
const WEIGHT = 5;

const CONTENTS = "formulas,values,valueTypes,numberFormat,rowHidden";

const LOOKS: Excel.CellPropertiesLoadOptions = {
  format: {
    font: { bold: true, italic: true, color: true },
    fill: { color: true, pattern: true },
    horizontalAlignment: true,
    wrapText: true,
  },
};

export async function backUp(
  context: Excel.RequestContext,
  steps: readonly Extract<Step, { area: Area }>[],
): Promise<Map<Step, Backup[]>> {
  const parts = new Map<Step, Backup[]>(steps.map((step) => [step, []]));
  const bands = steps.flatMap((step) => bandsOf(step.area, CHUNK_CELLS / WEIGHT).map((area) => ({ step, area })));
  for (const batch of batches(bands, ({ area }) => WEIGHT * cellCount(area))) {
    for (const { step, area } of batch)
      parts.get(step)?.push((step.kind === "cells" ? contentsOf : looksOf)(context, area));
    await context.sync();
  }
  return parts;
}

/** Under a filter, a matrix is reported to land in the wrong rows. One row at a time does not. */
export function setMatrix(
  context: Excel.RequestContext,
  area: Area,
  property: "formulas" | "numberFormat",
  matrix: unknown[][],
  byRow: boolean,
): void {
  for (const band of byRow ? bandsOf(area, 1) : [area])
    rangeAt(context, band)[property] = matrix.slice(band.row - area.row, band.row - area.row + band.rows);
}

/** What would have to be typed to get each cell back. */
function typedContents({ formulas, values, valueTypes }: Excel.Range): unknown[][] {
  return formulas.map((row, r) =>
    row.map((formula: unknown, c) => {
      const isText = String(valueTypes[r][c]) === "String" && formula !== "" && !holdsFormula(formula, values[r][c]);
      return isText ? `'${String(formula)}` : formula;
    }),
  );
}

function contentsOf(context: Excel.RequestContext, area: Area): Backup {
  const before = rangeAt(context, area).load(CONTENTS);
  return {
    before,
    async restore() {
      const now = rangeAt(context, area).load(CONTENTS);
      await context.sync();
      // Only what changed is put back: the rest may be just what Excel refused to have touched.
      const contents = differences(typedContents(before), typedContents(now));
      const formats = differences(before.numberFormat, now.numberFormat);
      if (contents) setMatrix(context, area, "formulas", contents, now.rowHidden !== false);
      if (formats) setMatrix(context, area, "numberFormat", formats, now.rowHidden !== false);
      await context.sync();
    },
  };
}

function differences(wanted: unknown[][], actual: unknown[][]): unknown[][] | undefined {
  const changes = wanted.map((row, r) => row.map((cell, c) => (cell === actual[r][c] ? null : cell)));
  return changes.some((row) => row.some((cell) => cell !== null)) ? changes : undefined;
}

function isUnfilled({ color, pattern }: Excel.CellPropertiesFill = {}): boolean {
  return pattern ? pattern === "None" : /^#?(FFFFFF)?$/i.test(color ?? "");
}

function looksOf(context: Excel.RequestContext, area: Area): Backup {
  const before = rangeAt(context, area).load("numberFormat,rowHidden");
  const looks = before.getCellProperties(LOOKS);
  const settable = ({ format }: Excel.CellProperties): Excel.SettableCellProperties => ({
    // A cell without a fill reports white, which would hide its gridlines.
    format: { ...format, fill: isUnfilled(format?.fill) ? { pattern: "None" } : format?.fill },
  });
  return {
    before,
    async restore() {
      rangeAt(context, area).setCellProperties(looks.value.map((row) => row.map(settable)));
      setMatrix(context, area, "numberFormat", before.numberFormat, before.rowHidden !== false);
      await context.sync();
    },
  };
}
