import type { Grid } from "../grid";
import type { DecimalMark } from "./number-text";
import { type Token, tokenOf } from "./token";

export interface ReadingSettings {
  /** Settles whether a table's first row and column are labels. */
  readonly labels?: boolean;
  /** Every 0 is meant, even from a host that sends blanks as 0. */
  readonly zerosAreMeant?: boolean;
}

/** What the arguments of one call share while they are read: the decimal mark, and what the user must be told. */
export class Reading {
  /** What was passed over or assumed. These end the report. */
  readonly notes: string[] = [];
  /** Set when a 0 that may have been a blank could change the answer. A bare part must then be refused. */
  doubt: string | undefined;
  private readonly tokens = new Map<Grid, readonly Token[]>();

  constructor(
    private readonly grids: readonly Grid[],
    readonly settings: ReadingSettings = {},
  ) {}

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** One token for each of the grid's words. */
  tokensOf(grid: Grid): readonly Token[] {
    let tokens = this.tokens.get(grid);
    if (!tokens) this.tokens.set(grid, (tokens = grid.words.map(tokenOf)));
    return tokens;
  }

  /** The decimal marks that the call's other cells, or its file's separator, show to be in use. */
  decimalMarks(): ReadonlySet<DecimalMark> {
    return (this.marks ??= this.findMarks());
  }

  private marks: Set<DecimalMark> | undefined;

  private findMarks(): Set<DecimalMark> {
    const marks = new Set<DecimalMark>();
    for (const grid of this.grids) {
      if (grid.decimalMark) marks.add(grid.decimalMark);
      for (const token of this.tokensOf(grid)) if (token.kind === "number" && token.mark) marks.add(token.mark);
    }
    return marks;
  }
}
