import { useCallback, useEffect, useRef, useState } from "react";
import { badInput } from "../../src/model/errors";
import { useServices } from "../services";
import type { Area } from "../spreadsheet";
import type { Stored } from "../spreadsheet/setup-store";
import { failureOf } from "../ui/use-task";
import { FIRST_SETUP, type Role, type WhatIfSetup, whatIfStore } from "./setup";
import type { Target } from "./target";

interface Draft {
  readonly setup: WhatIfSetup;
  /** What is wrong with a range. */
  readonly problems: Readonly<Partial<Record<Role, string>>>;
}

export interface Editor extends Draft {
  readonly edit: (change: (setup: WhatIfSetup) => Partial<WhatIfSetup>) => void;
  /** Gives a role the ranges that are being looked up. What goes wrong is shown at its field. */
  readonly place: (role: Role, find: () => Promise<readonly Area[]>) => Promise<void>;
}

const DELETED = "A range here was deleted. Pick it again.";
const NEWER = "A newer Sheetplex saved this page's set-up. It is left as it is, and changes made here are not saved.";

const problemsOf = ({ deleted }: Stored<WhatIfSetup>) => Object.fromEntries(deleted.map((role) => [role, DELETED]));

/** The page's set-up: at first the one that is saved for this model. */
export function useWhatIfSetup(target: Target) {
  const { spreadsheet } = useServices();
  const [store] = useState(() => whatIfStore(spreadsheet, "wizard" in target ? { wizard: target.wizard.id } : target));
  const [draft, setDraft] = useState<Draft>();
  const [warning, setWarning] = useState<string>();
  // A run may start before the page has been drawn with an address that was typed just before it.
  const latest = useRef<Draft>({ setup: FIRST_SETUP, problems: {} });
  const lookingUp = useRef<Promise<unknown>>(Promise.resolve());
  const update = useCallback(
    (change: (now: Draft) => Draft) => setDraft((latest.current = change(latest.current))),
    [],
  );

  useEffect(() => {
    void store
      .open()
      .catch((error: unknown) => setWarning(`The saved set-up could not be read. ${failureOf(error).message}`))
      .then((held) => {
        if (held?.kind === "newer") setWarning(NEWER);
        update((now) => (held?.kind === "setup" ? { setup: held.setup, problems: problemsOf(held) } : now));
      });
  }, [store, update]);

  const edit: Editor["edit"] = (change) => update((now) => ({ ...now, setup: { ...now.setup, ...change(now.setup) } }));
  const place: Editor["place"] = (role, find) => {
    const take = (areas: readonly Area[], problem?: string) =>
      update(({ setup, problems }) => ({
        setup: { ...setup, ranges: { ...setup.ranges, [role]: areas } },
        problems: { ...problems, [role]: problem },
      }));
    const placed = find().then(take, (error: unknown) => take([], failureOf(error).message));
    lookingUp.current = Promise.all([lookingUp.current, placed]);
    return placed;
  };

  /** The set-up to run, which uses these ranges: brought up to date with any rows that have been inserted, and saved. */
  const settle = async (roles: readonly Role[]): Promise<WhatIfSetup> => {
    await lookingUp.current;
    const followed = await store.follow(latest.current.setup);
    update(({ problems }) => ({ setup: followed.setup, problems: { ...problems, ...problemsOf(followed) } }));
    if (roles.some((role) => latest.current.problems[role])) throw badInput("Mend the cells that are marked below.");
    await store.save(followed.setup).then(
      () => setWarning((now) => (now === NEWER ? now : undefined)),
      (error: unknown) => setWarning(`The set-up was not saved. ${failureOf(error).message}`),
    );
    return followed.setup;
  };
  return { editor: draft && { ...draft, edit, place }, settle, warning };
}
