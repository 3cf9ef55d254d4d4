// Office.js has no transactions: a batch that fails keeps what it did before the failure. So what a write will replace
// is read first, and put back if any part of the write fails.
import type { DefinedName, Style } from "../../taskpane/spreadsheet";
import { sameName } from "../../taskpane/spreadsheet/areas";
import type { Step } from "../../taskpane/spreadsheet/driver";
import { notRestored, sheetProtected, workbookProtected } from "../../taskpane/spreadsheet/faults";
import { batches, typed, weightOf } from "../../taskpane/spreadsheet/steps";
import { type Backup, backUp, setMatrix } from "./backup";
import { addChart } from "./chart";
import { type AddName, nameAdder, readNames } from "./names";
import { errorCode, excelFailure, rangeAt } from "./ranges";

const POINTS_PER_CHARACTER = 6;
const TWO_LINES_POINTS = 31;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export async function writeSteps(context: Excel.RequestContext, steps: readonly Step[]): Promise<void> {
  const added = steps.flatMap((step) => (step.kind === "sheet" ? step.name : []));
  const onOldSheets = steps.filter((step) => "area" in step).filter(({ area }) => !added.includes(area.sheet));
  await requireUnprotected(context, new Set(onOldSheets.map(({ area }) => area.sheet)), added.length > 0);
  const names = await namesFor(context, steps);
  const backups = await backUp(context, onOldSheets);

  const tried: Step[] = [];
  try {
    for (const batch of batches(steps, weightOf)) {
      tried.push(...batch);
      for (const step of batch) take(context, step, backups.get(step) ?? [], names);
      await context.sync();
    }
  } catch (error) {
    let isRestored = true;
    for (const step of tried.reverse()) {
      // A co-author has just made a sheet of that name, and it is not ours to delete.
      if (step.kind === "sheet" && errorCode(error) === "ItemAlreadyExists") continue;
      await takeBack(context, step, backups.get(step) ?? [], names).catch(() => (isRestored = false));
    }
    throw isRestored ? error : notRestored(excelFailure(error));
  }
}

/** What a write must know to replace names, and to put them back. */
interface Names {
  readonly before: readonly DefinedName[];
  /** The keys of those that exist, as the write goes on. */
  readonly defined: Set<string>;
  readonly add: AddName;
}

async function namesFor(context: Excel.RequestContext, steps: readonly Step[]): Promise<Names> {
  const changes = steps.filter((step) => step.kind === "name");
  const before = changes.length > 0 ? await readNames(context) : [];
  const changed = new Set(changes.map(keyOf));
  const formulas = [...changes, ...before.filter((name) => changed.has(keyOf(name)))].flatMap(
    ({ formula }) => formula ?? [],
  );
  return { before, defined: new Set(before.map(keyOf)), add: await nameAdder(context, before, formulas) };
}

const keyOf = ({ sheet, name }: Pick<DefinedName, "sheet" | "name">) => `${sheet ?? ""}!${name}`.toLowerCase();

async function requireUnprotected(context: Excel.RequestContext, sheets: ReadonlySet<string>, addsSheet: boolean) {
  const { workbook } = context;
  const locks = [...sheets].map((name) => ({
    name,
    lock: workbook.worksheets.getItem(name).protection.load("protected"),
  }));
  const structure = workbook.protection.load("protected");
  await context.sync();
  for (const { name, lock } of locks) if (lock.protected) throw sheetProtected(name);
  if (addsSheet && structure.protected) throw workbookProtected();
}

function take(context: Excel.RequestContext, step: Step, backups: readonly Backup[], { defined, add }: Names): void {
  switch (step.kind) {
    case "sheet": {
      const sheet = context.workbook.worksheets.add(step.name);
      step.columnWidths?.forEach((width, column) => {
        sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_CHARACTER;
      });
      for (const row of step.tallRows ?? []) sheet.getRangeByIndexes(row, 0, 1, 1).format.rowHeight = TWO_LINES_POINTS;
      return;
    }
    case "cells": {
      const isFiltered = backups.some(({ before }) => before.rowHidden !== false);
      const present = backups.flatMap(({ before }) => before.numberFormat as string[][]);
      // In a cell formatted as text, a number or a formula would become text too. `null` leaves a cell alone.
      const formats = present.map((row) => row.map((format) => (format === "@" ? "General" : null)));
      if (formats.some((row) => row.includes("General")))
        setMatrix(context, step.area, "numberFormat", formats, isFiltered);
      const entries = step.entries.map((row) => row.map(typed));
      setMatrix(context, step.area, "formulas", entries, isFiltered);
      return;
    }
    case "style":
      return setStyle(rangeAt(context, step.area), step.style);
    case "chart":
      return addChart(context, step.area, step.chart);
    case "name":
      // Excel hides a name only when it is new, so an old one is replaced and not changed.
      if (defined.delete(keyOf(step))) namesOf(context, step.sheet).getItem(step.name).delete();
      if (step.formula === null) return;
      add(namesOf(context, step.sheet), step.name, step.formula).visible = false;
      defined.add(keyOf(step));
  }
}

function setStyle(range: Excel.Range, style: Style): void {
  const { bold, italic, colour, fill, align, wrap, numberFormat, fillByText = {} } = style;
  if (bold !== undefined) range.format.font.bold = bold;
  if (italic !== undefined) range.format.font.italic = italic;
  if (colour) range.format.font.color = colour;
  if (fill) range.format.fill.color = fill;
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (wrap !== undefined) range.format.wrapText = wrap;
  // One value in place of a matrix serves the whole range.
  if (numberFormat) range.numberFormat = numberFormat as unknown as string[][];
  for (const [text, color] of Object.entries(fillByText)) {
    const { cellValue } = range.conditionalFormats.add("CellValue");
    cellValue.format.fill.color = color;
    cellValue.rule = { formula1: `="${text.replace(/"/g, '""')}"`, operator: "EqualTo" };
  }
}

function namesOf({ workbook }: Excel.RequestContext, sheet: string | undefined): Excel.NamedItemCollection {
  return sheet === undefined ? workbook.names : workbook.worksheets.getItem(sheet).names;
}

/** The step may or may not have been taken. */
async function takeBack(context: Excel.RequestContext, step: Step, backups: readonly Backup[], { before, add }: Names) {
  for (const backup of backups) await backup.restore();
  if ("area" in step) return;
  const sheetName = step.kind === "sheet" ? step.name : step.sheet;
  const sheet = sheetName === undefined ? undefined : context.workbook.worksheets.getItemOrNullObject(sheetName);
  await context.sync();
  if (sheet?.isNullObject) return;
  if (step.kind === "sheet") sheet?.delete();
  else {
    const now = namesOf(context, step.sheet).getItemOrNullObject(step.name);
    await context.sync();
    if (!now.isNullObject) now.delete();
    const old = before.find(({ name, sheet }) => sheet === step.sheet && sameName(name, step.name));
    if (old) add(namesOf(context, old.sheet), old.name, old.formula).visible = !old.hidden;
  }
  await context.sync();
}
