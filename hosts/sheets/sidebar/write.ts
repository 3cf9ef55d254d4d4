import { bandsOf, cellCount } from "../../../taskpane/spreadsheet/areas";
import type { Step } from "../../../taskpane/spreadsheet/driver";
import { hostFailure, notRestored } from "../../../taskpane/spreadsheet/faults";
import { batches, CHUNK_CELLS, isFormula, typed } from "../../../taskpane/spreadsheet/steps";
import type { Backup } from "../script/backup";
import type { SheetStep } from "../script/write";
import { inLocale, usesDecimalComma } from "./locale";
import { onServer } from "./server";
import { storeSteps } from "./stored-names";

/** The backup of one cell takes about as many bytes as this many values. */
const BACKUP_WEIGHT = 4;

const weightOf = (item: SheetStep | Backup) => JSON.stringify(item).length / 25;

export async function writeSteps(steps: readonly Step[]): Promise<void> {
  const hasFormulas = steps.some((step) => step.kind === "cells" && step.entries.some((row) => row.some(isFormula)));
  const [decimalComma, ofNames] = await Promise.all([hasFormulas && usesDecimalComma(), storeSteps(steps)]);
  const all = [...steps.flatMap((step) => sheetStepsOf(step, decimalComma)), ...ofNames];
  const backups = await backUp(all);
  try {
    for (const batch of batches(all, weightOf)) await onServer("write", batch);
  } catch (error) {
    // A co-author may just have made a sheet of the same name, and that is not ours to delete.
    const { fault, sheet } = hostFailure(error);
    const isTheirs = (backup: Backup) => backup.kind === "sheet" && fault === "taken" && backup.name === sheet;
    const ours = backups.filter((backup) => !isTheirs(backup));
    let isRestored = true;
    for (const batch of batches(ours, weightOf)) await onServer("restore", batch).catch(() => (isRestored = false));
    throw isRestored ? error : notRestored(hostFailure(error));
  }
}

function sheetStepsOf(step: Step, decimalComma: boolean): SheetStep[] {
  if (step.kind === "name") return [];
  if (step.kind !== "cells") return [step];
  const rows = step.entries.map((row) =>
    row.map((entry) => (isFormula(entry) ? inLocale(entry.formula, decimalComma) : typed(entry))),
  );
  return [{ kind: "cells", area: step.area, typed: rows }];
}

/** New sheets need no backup but their names. The script refuses here if any of the rest is protected. */
async function backUp(steps: readonly SheetStep[]): Promise<Backup[]> {
  const added = steps.flatMap((step) => (step.kind === "sheet" ? step.name : []));
  const places = steps
    .flatMap((step) => (step.kind === "sheet" || step.kind === "chart" || added.includes(step.area.sheet) ? [] : step))
    .flatMap(({ kind, area }) => bandsOf(area, CHUNK_CELLS / BACKUP_WEIGHT).map((band) => ({ kind, area: band })));
  const backups: Backup[] = [];
  for (const batch of batches(places, ({ area }) => BACKUP_WEIGHT * cellCount(area))) {
    backups.push(...(await onServer("backUp", batch)));
  }
  return [...backups, ...added.map((name) => ({ kind: "sheet", name }) as const)];
}
