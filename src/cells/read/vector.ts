import { badInput } from "../../model/errors";
import { type Axis, indices, type Label, type ShapeHint } from "./axis";
import { nameKey } from "./names";
import type { Range } from "./range";
import type { Role } from "./roles";
import { Side } from "./side";
import { type IsEntry, type VectorLayout, vectorLayouts } from "./vector-layout";
import { isMatch, labelOf, type Match, type MatchRules, matchVector, ownLines } from "./vector-match";

export interface VectorRules extends MatchRules {
  /** One cell may serve for everything on the axis. */
  readonly repeat?: boolean;
  readonly isEntry?: IsEntry;
}

/** A vector's cells in the order of an axis. */
export interface Entries {
  /** The row and column of each. Absent for a thing that was left out. */
  readonly cells: readonly (readonly [row: number, column: number] | undefined)[];
  /** The axis's labels, or else the vector's own. */
  readonly labels?: readonly Label[];
}

export interface Amounts extends Entries {
  readonly values: Float64Array;
}

/**
 * An argument that holds one entry for each of some things: a row or a column, with or without a caption, or labels
 * and amounts side by side. Give it to `readTable` as a hint, then `read` it along the table's axis; or `read` it
 * along its `ownAxis`.
 */
export class Vector implements ShapeHint {
  private readonly layouts: readonly VectorLayout[];

  constructor(
    readonly range: Range,
    private readonly rules: VectorRules = {},
  ) {
    this.layouts = vectorLayouts(range, rules.isEntry);
  }

  /** Whether the entries run down a column or along a row, for results that line up with them. */
  get along(): "rows" | "columns" {
    return this.layouts[0].side.along;
  }

  /** One cell, perhaps with a caption, and no blanks that could be other entries. */
  get isSingle(): boolean {
    const { side, first, labelAt } = this.layouts[0];
    return labelAt === undefined && side.span - first === 1;
  }

  fit(axis: Axis): "exact" | "loose" | undefined {
    const match = this.layoutsFor(axis)
      .map((layout) => matchVector(layout, axis, this.rules))
      .find(isMatch);
    if (match) return match.exact ? "exact" : "loose";
    return this.rules.repeat && this.isSingle ? "loose" : undefined;
  }

  /**
   * The things that this vector itself lists. Blanks at its ends belong to it only if one of `others` is that long,
   * and blanks inside it unless one of them is too short for that.
   */
  ownAxis(noun: string, ...others: readonly (Vector | undefined)[]): Axis {
    const layout = this.soleLayout(this.layouts);
    const { side, first, used, labelAt } = layout;
    const { lines, totals } = ownLines(layout);
    if (lines.length === 0)
      throw badInput(`The argument ${this.range.name} is empty. Select its cells.`, this.range.grid.origin);
    const axisOver = (positions: readonly number[]): Axis => ({
      source: this.range.name,
      noun,
      positions,
      labels: labelAt === undefined ? undefined : positions.map((line, i) => labelOrIndex(layout, line, i)),
      passedOver: totals,
      start: side.start,
    });
    const hints = others.filter((other): other is Vector => other !== undefined && !other.isSingle);
    const widths = hints.map((other) => ownLines(other.layouts[0]).lines.length);
    const padded = widths.filter((width) => first + width <= side.span).map((width) => indices(first, first + width));
    const amounts = lines.filter((line) => side.kind(line, layout.amountAt) !== "blank");
    const shapes =
      labelAt === undefined
        ? [lines, ...padded.filter((p) => p[p.length - 1] >= lines[lines.length - 1]), used]
        : [lines];
    const candidates = [...shapes, ...(labelAt !== undefined && hints.length > 0 ? [amounts] : [])].map(axisOver);
    const spaced =
      labelAt === undefined && hints.length > 0 && hints.every((other) => sameGaps(used, other.layouts[0].used));
    if (spaced) return axisOver(used);
    return candidates.find((axis) => hints.every((other) => other.fit(axis))) ?? candidates[0];
  }

  /** The cell for each thing on an axis. */
  entries(axis: Axis): Entries {
    const layouts = this.layoutsFor(axis);
    const results = layouts.map((layout) => matchVector(layout, axis, this.rules));
    const fitting = layouts.filter((_, index) => isMatch(results[index]));
    const layout = fitting.length > 0 ? this.soleLayout(fitting) : layouts[0];
    const result = results[layouts.indexOf(layout)];
    const { side, amountAt } = layout;
    let match: Match;
    if (isMatch(result)) match = result;
    else if (this.rules.repeat && this.isSingle && layout.labelAt === undefined)
      match = { lines: axis.positions.map(() => layout.first), totals: [], exact: false };
    else throw result;

    for (const line of match.totals) {
      this.range.reading.note(`${this.range.place(...side.at(line, amountAt))} was passed over as a total.`);
    }
    const own = layout.labelAt === undefined ? undefined : match.lines.map((line, i) => labelOrIndex(layout, line, i));
    return {
      cells: match.lines.map((line) => (line < 0 ? undefined : side.at(line, amountAt))),
      labels: axis.labels ?? own,
    };
  }

  /** The number for each thing on an axis. */
  read(axis: Axis, role: Role): Amounts {
    const { cells, labels } = this.entries(axis);
    const values = new Float64Array(cells.length);
    cells.forEach((cell, i) => {
      values[i] = cell ? this.range.number(...cell, role, () => [labels?.[i]?.toString()]) : (role.blank ?? 0);
    });
    return { cells, labels, values };
  }

  /** Two cells are a caption and an amount, unless the caption is one of the things on the axis. */
  private layoutsFor({ labels = [] }: Axis): readonly VectorLayout[] {
    const { range } = this;
    const isPair =
      range.rows * range.columns === 2 &&
      this.isSingle &&
      labels.some((label) => nameKey(label) === nameKey(range.text(0, 0)));
    return isPair
      ? [{ side: new Side(range, range.rows === 1 ? "rows" : "columns"), labelAt: 0, amountAt: 1, first: 0, used: [0] }]
      : this.layouts;
  }

  /** Two layouts are harmless only when they agree, as they do on the one amount under two captions. */
  private soleLayout(layouts: readonly VectorLayout[]): VectorLayout {
    if (layouts.length === 1 || layouts.every((layout) => layout.used.length <= 1)) return layouts[0];
    const message = `The argument ${this.range.name} is two rows by two columns, and either side could be its labels.`;
    throw badInput(`${message} Select the amounts alone.`, this.range.grid.origin);
  }
}

function labelOrIndex(layout: VectorLayout, line: number, index: number): Label {
  const label = line < 0 ? "" : labelOf(layout, line);
  return label === "" ? index + 1 : label;
}

/** Vectors that stand side by side, with a blank line through all of them, are spaced out rather than zero there. */
function sameGaps(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((line, i) => line - a[0] === b[i] - b[0]);
}

/** An argument that is one number, perhaps beside its caption. */
export function readNumber(range: Range, role: Role): number {
  const [{ side, amountAt, used, first }] = vectorLayouts(range);
  if (used.length > 1) {
    throw badInput(`The argument ${range.name} has ${used.length} entries. Give one number.`, range.grid.origin);
  }
  return range.number(...side.at(used[0] ?? Math.min(first, side.span - 1), amountAt), role);
}
