import type { Change, Spreadsheet } from "../spreadsheet";

export interface Stored<Setup> {
  readonly kind: "setup";
  readonly setup: Setup;
  /** The names of the ranges that have gone. */
  readonly deleted: readonly string[];
  readonly savedAt?: number;
}

export type Restored<Setup> = Stored<Setup> | { readonly kind: "newer" };

/** How one kind of set-up is kept in a setting. */
interface StoredForm<Setup> {
  /** The part of the set-up that holds its ranges, by name. */
  readonly rangesAt: keyof Setup;
  /** The setting's key, and what it holds now. */
  readonly find: () => Promise<{ key: string; held?: Restored<Setup> }>;
  readonly saving: (setup: Setup, savedAt: number, key: string) => Change;
}

type Ranges = Readonly<Record<string, unknown>>;

/** One page's set-up in the workbook, where its ranges move with their cells as those in the pane do not. */
export class SetupStore<Setup> {
  /** What the workbook was last seen or made to hold. */
  private known: { readonly ranges: Ranges; readonly savedAt?: number } = { ranges: {} };

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly form: StoredForm<Setup>,
  ) {}

  async open(): Promise<Restored<Setup> | undefined> {
    const { held } = await this.form.find();
    if (held?.kind === "setup") this.known = { ranges: this.rangesOf(held.setup), savedAt: held.savedAt };
    return held;
  }

  /** The set-up, with each range that the user has left alone where its cells are now. */
  async follow(setup: Setup): Promise<Stored<Setup>> {
    const { held } = await this.form.find();
    // After an Undo the workbook holds an earlier set-up, whose ranges are other ones altogether.
    if (held?.kind !== "setup" || held.savedAt !== this.known.savedAt) return { kind: "setup", setup, deleted: [] };
    const [own, now] = [this.rangesOf(setup), this.rangesOf(held.setup)];
    const untouched = Object.keys(own).filter(
      (name) => typeof own[name] === "object" && own[name] === this.known.ranges[name],
    );
    const moved = Object.fromEntries(untouched.map((name) => [name, now[name]]));
    this.known = { ...this.known, ranges: { ...this.known.ranges, ...moved } };
    const deleted = held.deleted.filter((name) => untouched.includes(name));
    return { kind: "setup", setup: { ...setup, [this.form.rangesAt]: { ...own, ...moved } }, deleted };
  }

  /** Writes only what is new, so that solving again adds no step to Undo. A newer version's set-up is left alone. */
  async save(setup: Setup): Promise<void> {
    const { key, held } = await this.form.find();
    if (held?.kind === "newer") return;
    const textOf = (either: Setup) => JSON.stringify(this.form.saving(either, 0, key));
    const isHeld = held?.deleted.length === 0 && textOf(held.setup) === textOf(setup);
    const now = Date.now();
    if (!isHeld) await this.spreadsheet.apply([this.form.saving(setup, now, key)]);
    this.known = { ranges: this.rangesOf(setup), savedAt: isHeld ? held.savedAt : now };
  }

  private rangesOf(setup: Setup): Ranges {
    return setup[this.form.rangesAt] as Ranges;
  }
}
