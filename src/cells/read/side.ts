import type { Axis } from "./axis";
import type { Range } from "./range";

/** A range seen as lines of cells, by rows or by columns, so that one piece of code can judge either direction. */
export class Side {
  /** How many lines there are, and how many of them may hold anything. */
  readonly span: number;
  readonly filledSpan: number;

  constructor(
    readonly range: Range,
    readonly along: "rows" | "columns",
  ) {
    this.span = along === "rows" ? range.rows : range.columns;
    this.filledSpan = along === "rows" ? range.filledRows : range.columns;
  }

  get noun(): string {
    return this.along === "rows" ? "row" : "column";
  }

  get start(): Axis["start"] {
    const { origin } = this.range.grid;
    return origin && { along: this.along, at: this.along === "rows" ? origin.row : origin.column };
  }

  /** The row and column of the cell `across` the way along `line`. */
  at(line: number, across: number): [row: number, column: number] {
    return this.along === "rows" ? [line, across] : [across, line];
  }

  kind(line: number, across: number): ReturnType<Range["kind"]> {
    return this.along === "rows" ? this.range.kind(line, across) : this.range.kind(across, line);
  }

  /** The first `most` of `among` at which a line is not blank. */
  filled(line: number, among: readonly number[], most = Infinity): number[] {
    const found = [];
    for (let k = 0; k < among.length && found.length < most; k++) {
      if (this.kind(line, among[k]) !== "blank") found.push(among[k]);
    }
    return found;
  }

  /** The lines that hold something in any of `among`. */
  usedLines(among: readonly number[]): number[] {
    const lines = [];
    for (let line = 0; line < this.filledSpan; line++) if (this.filled(line, among, 1).length > 0) lines.push(line);
    return lines;
  }
}
