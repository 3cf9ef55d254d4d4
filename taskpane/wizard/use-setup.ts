import { useCallback, useEffect, useRef, useState } from "react";
import { gapBetween, surveySelection } from "../find/blocks";
import { findArguments } from "../find/finder";
import { type PaneServices, useServices } from "../services";
import { failureOf, useTask } from "../ui/use-task";
import type { Wizard } from "../wizards/definition";
import { areasOf, EMPTY_SETUP, missingInputs, restoreSetup, savingSetup, type Setup, setupKey } from "./setup";
import { understand } from "./solve";

export interface Draft {
  readonly setup: Setup;
  /** What is wrong with an input, by its parameter. */
  readonly problems?: Readonly<Record<string, string | undefined>>;
  /** A template is not checked until it has been filled in. */
  readonly isTemplate?: boolean;
}

export type EditDraft = (edit: (draft: Draft) => Draft) => void;

const DELETED = "This range was deleted. Pick it again.";
const NEWER = "A newer Sheetplex saved this wizard's set-up. It is left as it is, and changes made here are not saved.";

/** A wizard's set-up: at first the saved one, or else what the selection suggests. */
export function useSetup(wizard: Wizard) {
  const services = useServices();
  const [draft, setDraft] = useState<Draft>({ setup: EMPTY_SETUP });
  const [warning, setWarning] = useState<string>();
  const isProtected = useRef(false);
  const opening = useTask<void>();
  const { start } = opening;

  useEffect(() => {
    start(async ({ signal }) => {
      const setting = await services.spreadsheet.setting(setupKey(wizard));
      const restored = setting && restoreSetup(setting);
      isProtected.current = restored?.kind === "newer";
      if (isProtected.current) setWarning(NEWER);
      const first: Draft =
        restored?.kind === "setup"
          ? {
              setup: restored.setup,
              problems: Object.fromEntries(restored.deleted.map((parameter) => [parameter, DELETED])),
            }
          : { setup: await suggestedSetup(services, wizard, signal) };
      // What the user has done in the meantime comes first.
      setDraft((now) => (now.setup === EMPTY_SETUP ? first : now));
    });
  }, [services, wizard, start]);

  const save = useCallback(
    async (setup: Setup) => {
      if (isProtected.current) return;
      try {
        const change = savingSetup(wizard, setup);
        const saved = await services.spreadsheet.setting(setupKey(wizard));
        const restored = saved && restoreSetup(saved);
        const isSaved =
          restored?.kind === "setup" && JSON.stringify(savingSetup(wizard, restored.setup)) === JSON.stringify(change);
        if (!isSaved) await services.spreadsheet.apply([change]);
        setWarning(undefined);
      } catch (error) {
        setWarning(`The set-up was not saved. ${failureOf(error).message}`);
      }
    },
    [services, wizard],
  );
  return { draft, edit: setDraft as EditDraft, save, warning, opening };
}

/** Nobody asked for this search, so it counts only if the selection is in a table that reads without error. */
async function suggestedSetup(services: PaneServices, wizard: Wizard, signal?: AbortSignal): Promise<Setup> {
  try {
    const survey = await surveySelection(services.spreadsheet);
    const setup = { ...EMPTY_SETUP, inputs: findArguments(wizard.find, survey) ?? {} };
    const isSelected = areasOf(setup).some((area) => gapBetween(area, survey.selection) === 0);
    if (!isSelected || missingInputs(wizard, setup).length > 0) return EMPTY_SETUP;
    await understand(services, wizard, setup, signal);
    return setup;
  } catch {
    return EMPTY_SETUP;
  }
}
