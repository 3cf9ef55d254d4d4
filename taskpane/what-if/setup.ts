// What the user has told the What if page, and how the workbook keeps it. docs/what-if.md describes the stored form.
import type { Area, Setting, Spreadsheet } from "../spreadsheet";
import { sameName } from "../spreadsheet/areas";
import { type Restored, SetupStore } from "../spreadsheet/setup-store";

export const VIEWS = {
  sweep: "Sweep",
  scenarios: "Scenarios",
  tornado: "Which inputs matter",
  "next-best": "Next best",
};

export type View = keyof typeof VIEWS;

/** A sweep's two inputs, the table of scenarios, the inputs of a tornado, and the cells to show. */
const ROLES = ["first", "second", "table", "moved", "shown"] as const;

export type Role = (typeof ROLES)[number];

type Ranges = Readonly<Record<Role, readonly Area[]>>;

const FIRST_TEXTS = { first: "", second: "", percent: "10", plans: "5" };

export interface WhatIfSetup {
  readonly view: View;
  readonly ranges: Ranges;
  /** As typed: the values of a sweep's inputs, how far a tornado moves its inputs, and how many plans to rank. */
  readonly texts: Readonly<typeof FIRST_TEXTS>;
  /** A tornado moves each range as one input. */
  readonly asOne: boolean;
  /** The plan's amounts to show, by name. */
  readonly amounts: readonly string[];
}

function rangesBy(areasOf: (role: Role) => readonly Area[]): Ranges {
  return Object.fromEntries(ROLES.map((role) => [role, areasOf(role)])) as Ranges;
}

export const FIRST_SETUP: WhatIfSetup = {
  view: "sweep",
  ranges: rangesBy(() => []),
  texts: FIRST_TEXTS,
  asOne: false,
  amounts: [],
};

const SETUP_VERSION = 1;

/** A wizard by its id, or the Solver model of a sheet. */
type Owner = { readonly wizard: string } | { readonly sheet: string };

/** Says which sheet a Solver model's set-up is for, even after a renaming. It is large so as to outlive deleted rows. */
const HOME = { row: 0, column: 0, rows: 100, columns: 10 };

export function whatIfStore(spreadsheet: Spreadsheet, owner: Owner): SetupStore<WhatIfSetup> {
  return new SetupStore<WhatIfSetup>(spreadsheet, {
    rangesAt: "ranges",
    find: () => findSetup(spreadsheet, owner),
    saving: (setup, savedAt, key) => ({ kind: "setting", key, setting: settingOf(owner, setup, savedAt) }),
  });
}

/** A sheet's name cannot be in a key, so the set-ups of Solver models are numbered. */
async function findSetup(spreadsheet: Spreadsheet, owner: Owner) {
  for (let number = 1; ; number++) {
    const key = "wizard" in owner ? `what-if-${owner.wizard}` : `what-if-solver-${number}`;
    const setting = await spreadsheet.setting(key);
    const home = setting?.ranges.home;
    if (!setting || "wizard" in owner || (typeof home === "object" && sameName(home.sheet, owner.sheet)))
      return { key, held: setting && restoreSetup(setting) };
  }
}

function settingOf(owner: Owner, { ranges, ...data }: WhatIfSetup, savedAt: number): Setting {
  const entries = ROLES.flatMap((role) => ranges[role].map((area, k): [string, Area] => [`${role}-${k + 1}`, area]));
  if ("sheet" in owner) entries.push(["home", { ...HOME, sheet: owner.sheet }]);
  return { version: SETUP_VERSION, data: { ...data, savedAt }, ranges: Object.fromEntries(entries) };
}

/** Whatever someone has damaged is left out, and the rest is kept. */
function restoreSetup({ version, data, ranges }: Setting<Area | "deleted">): Restored<WhatIfSetup> {
  if (version > SETUP_VERSION) return { kind: "newer" };
  const { view, texts, asOne, amounts, savedAt } = Object(data) as Record<string, unknown>;
  const heldFor = (role: Role) =>
    Object.entries(ranges).flatMap(([key, area]) => (key.startsWith(`${role}-`) ? area : []));
  const typed = Object.entries(Object(texts) as object).filter(
    ([name, text]) => name in FIRST_TEXTS && typeof text === "string",
  );
  const setup = {
    view: (Object.keys(VIEWS) as View[]).find((known) => known === view) ?? FIRST_SETUP.view,
    ranges: rangesBy((role) => heldFor(role).filter((area) => area !== "deleted")),
    texts: { ...FIRST_TEXTS, ...Object.fromEntries(typed) },
    asOne: asOne === true,
    amounts: Array.isArray(amounts) ? amounts.filter((name) => typeof name === "string") : [],
  };
  const deleted = ROLES.filter((role) => heldFor(role).includes("deleted"));
  return { kind: "setup", setup, deleted, savedAt: typeof savedAt === "number" ? savedAt : undefined };
}
