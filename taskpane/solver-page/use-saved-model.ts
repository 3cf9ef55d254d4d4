import { useCallback, useEffect, useRef } from "react";
import { hasSavedModel, readSavedModel, type SavedModel } from "../../src/workbook/saved-model";
import { useServices } from "../services";
import type { Spreadsheet } from "../spreadsheet";
import { type Failure, failureOf, useTask } from "../ui/use-task";
import { inPlainReferences } from "./references";

export interface SheetModel {
  readonly sheet: string;
  readonly model?: SavedModel;
  /** Why the sheet's saved model cannot be opened. */
  readonly damage?: Failure;
  /** The other sheets that have one. */
  readonly elsewhere: readonly string[];
}

async function modelOn(spreadsheet: Spreadsheet, wanted: string | undefined): Promise<SheetModel> {
  const [[active], sheets, names] = await Promise.all([
    spreadsheet.selection(),
    spreadsheet.sheets(),
    spreadsheet.names(),
  ]);
  const sheet = sheets.find(({ name }) => name === wanted)?.name ?? active.sheet;
  const elsewhere = sheets
    .filter(({ name, hidden }) => !hidden && name !== sheet && hasSavedModel(names, name))
    .map(({ name }) => name);
  if (!hasSavedModel(names, sheet)) return { sheet, elsewhere };
  try {
    return { sheet, elsewhere, model: inPlainReferences(readSavedModel(names, sheet)) };
  } catch (error) {
    return { sheet, elsewhere, damage: failureOf(error) };
  }
}

/**
 * The active sheet's model. While `follows`, it moves with the user to another sheet; but a model stays on show when
 * that sheet has none, since its cells and reports may well be there.
 */
export function useSavedModel(follows: boolean) {
  const { spreadsheet } = useServices();
  const loading = useTask<SheetModel>();
  const { start, result } = loading;
  const load = useCallback((sheet?: string) => start(() => modelOn(spreadsheet, sheet)), [start, spreadsheet]);
  useEffect(() => load(), [load]);

  const lastActive = useRef<string>();
  useEffect(() => {
    if (!follows || !result) return;
    return spreadsheet.onSelectionChange(([{ sheet }]) => {
      const hasMoved = sheet !== result.sheet && sheet !== lastActive.current;
      lastActive.current = sheet;
      if (hasMoved && (!result.model || result.elsewhere.includes(sheet))) load(sheet);
    });
  }, [spreadsheet, follows, result, load]);
  return { loading, load };
}
