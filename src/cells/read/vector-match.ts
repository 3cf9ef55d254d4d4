import { badInput, SheetplexError } from "../../model/errors";
import { counted, quoted } from "../../model/wording";
import { type Axis, indices, type Label } from "./axis";
import { endsInTotal, isTotalLabel } from "./captions";
import { nameKey, suggestion } from "./names";
import type { VectorLayout } from "./vector-layout";

/** Which line of a vector belongs to each thing on an axis. */
export interface Match {
  /** -1 for a thing that the vector leaves out. */
  readonly lines: readonly number[];
  /** Lines with a number that was left out, as being a total. */
  readonly totals: readonly number[];
  readonly exact: boolean;
}

export interface MatchRules {
  /** Label-and-amount pairs may leave things out, which then count as blank. */
  readonly partial?: boolean;
  /** The entries are not amounts that anyone would add up, so one too many is never their total. */
  readonly neverTotalled?: boolean;
}

/** A last number that is the sum of fewer amounts than this, as 10, 20, 30 is, may well be so by chance. */
const LEAST_SUMMED = 3;

/** Lines a vector up with an axis, or says why it cannot. */
export function matchVector(layout: VectorLayout, axis: Axis, rules: MatchRules): Match | SheetplexError {
  if (layout.labelAt === undefined) return byPosition(layout, axis, !rules.neverTotalled && lastIsSum(layout));
  if (axis.labels) return byLabel(layout, axis, axis.labels, Boolean(rules.partial));
  const { lines, totals } = ownLines(layout);
  const amounts = lines.filter((line) => hasAmount(layout, line));
  const fitting = [lines, amounts].find((candidate) => candidate.length === axis.positions.length);
  return fitting ? { lines: fitting, totals, exact: true } : sizesDiffer(layout, lines.length, axis);
}

/** A vector's entries when nothing else gives it a shape. A blank between two amounts keeps its place. */
export function ownLines(layout: VectorLayout): Pick<Match, "lines" | "totals"> {
  const { used, labelAt, side } = layout;
  if (labelAt === undefined)
    return { lines: used.length ? indices(used[0], used[used.length - 1] + 1) : [], totals: [] };
  const last = used[used.length - 1];
  const isTotal = (line: number) =>
    isTotalLabel(labelOf(layout, line)) || (line === last && side.kind(line, labelAt) === "blank" && lastIsSum(layout));
  return { lines: used.filter((line) => !isTotal(line)), totals: used.filter(isTotal) };
}

export function labelOf({ side, labelAt }: VectorLayout, line: number): Label {
  return labelAt === undefined ? "" : side.range.label(...side.at(line, labelAt));
}

function hasAmount({ side, amountAt }: VectorLayout, line: number): boolean {
  return side.kind(line, amountAt) !== "blank";
}

function lastIsSum({ side, used, amountAt }: VectorLayout): boolean {
  return endsInTotal(used.map((line) => side.range.numberOrNaN(...side.at(line, amountAt))));
}

function byLabel(layout: VectorLayout, axis: Axis, labels: readonly Label[], partial: boolean): Match | SheetplexError {
  const { side, used, labelAt = 0 } = layout;
  const { range } = side;
  const keys = labels.map(nameKey);
  const own = ownLines(layout);
  if (own.lines.length === keys.length && own.lines.every((line, i) => nameKey(labelOf(layout, line)) === keys[i])) {
    return { ...own, exact: true };
  }
  const places = new Map(keys.map((key, index) => [key, index]));
  const repeated = keys.findIndex((key, index) => places.get(key) !== index);
  if (repeated >= 0) {
    const name = quoted(String(labels[repeated]));
    return badInput(`${axis.source} has ${name} twice, so ${range.name} cannot be matched by label. Rename one.`);
  }
  const lines = keys.map(() => -1);
  const totals = [];
  for (const line of used) {
    const label = labelOf(layout, line);
    const place = places.get(nameKey(label));
    const refuse = (cure: string) => range.refuse(...side.at(line, labelAt), cure);
    if (place !== undefined && lines[place] >= 0) return refuse(`${range.name} lists that name twice. Keep one.`);
    if (place !== undefined) lines[place] = line;
    else if (own.totals.includes(line)) totals.push(line);
    else if (label === "" && hasAmount(layout, line)) return refuse("The amount beside it needs a name.");
    else if (hasAmount(layout, line)) {
      return refuse(`${axis.source} has no such ${axis.noun}. ${suggestion(String(label), labels.map(String))}`);
    }
  }
  const missing = lines.indexOf(-1);
  if (missing < 0 || partial) return { lines, totals, exact: missing < 0 };
  const name = quoted(String(labels[missing]));
  return badInput(`${range.name} has no amount for ${name}, which is in ${axis.source}. Add it.`, range.grid.origin);
}

function byPosition(layout: VectorLayout, axis: Axis, endsInSum: boolean): Match | SheetplexError {
  const { used, side } = layout;
  const count = axis.positions.length;
  const stretch = used.length === 0 ? 0 : used[used.length - 1] - used[0] + 1;
  // `80, blank, 20, 100` could be three amounts with a gap, or three and their total.
  const twoWays =
    endsInSum && used.length === count && stretch === count + 1 && !slide(layout, axis, used, axis.positions).length;
  if (twoWays) return unclear(layout, axis);
  if (used.length === count && !axis.passedOver?.length) return { lines: used, totals: [], exact: true };

  for (const amounts of endsInSum && used.length > LEAST_SUMMED ? [used, used.slice(0, -1)] : [used]) {
    for (const positions of [axis.positions, indices(0, count)]) {
      const shifts = slide(layout, axis, amounts, positions);
      if (shifts.length === 0) continue;
      const shift = chooseShift(layout, axis, positions, shifts);
      if (shift === undefined) return unclear(layout, axis);
      const lines = positions.map((position) => position + shift);
      const taken = new Set(lines);
      const totals = used.filter((line) => !taken.has(line));
      const exact = used.length === count || (totals.length === 0 && side.span - layout.first === count);
      return { lines, totals, exact };
    }
    if (amounts.length === count) return { lines: amounts, totals: used.slice(count), exact: amounts === used };
  }
  return sizesDiffer(layout, used.length > count ? used.length : Math.max(stretch, used.length), axis, endsInSum);
}

/** The shifts at which `positions` lie within the vector and leave none of `amounts` without a place. */
function slide(
  { side, first }: VectorLayout,
  axis: Axis,
  amounts: readonly number[],
  positions: readonly number[],
): number[] {
  const places = new Set([...positions, ...(positions === axis.positions ? (axis.passedOver ?? []) : [])]);
  const lowest = first - positions[0];
  const highest = side.span - 1 - positions[positions.length - 1];
  if (amounts.length === 0) return lowest <= highest ? [lowest] : [];
  return [...places]
    .map((place) => amounts[0] - place)
    .filter((shift) => shift >= lowest && shift <= highest && amounts.every((line) => places.has(line - shift)));
}

/** Where blanks at both ends leave a choice, the sheet's addresses or a caption must settle it. */
function chooseShift({ side, first }: VectorLayout, axis: Axis, positions: readonly number[], shifts: number[]) {
  if (shifts.length === 1) return shifts[0];
  const [own, other] = [side.start, axis.start];
  if (own && other?.along === own.along && positions === axis.positions && shifts.includes(other.at - own.at)) {
    return other.at - own.at;
  }
  return shifts.find((shift) => first > 0 && positions[0] + shift === first);
}

function sizesDiffer({ side: { range } }: VectorLayout, found: number, axis: Axis, endsInSum = false): SheetplexError {
  const expected = counted(axis.positions.length, axis.noun, axis.noun === "entry" ? "entries" : undefined);
  const message = `${range.name} has ${counted(found, "entry", "entries")}, but ${axis.source} has ${expected}.`;
  return badInput(
    `${message} Select one cell for each ${axis.noun}${endsInSum ? ", and leave out the last if it is a total" : ""}.`,
    range.grid.origin,
  );
}

function unclear({ side: { range } }: VectorLayout, axis: Axis): SheetplexError {
  const message = `Blank cells leave it unclear how ${range.name} lines up with ${axis.source}.`;
  return badInput(`${message} Select exactly one cell for each ${axis.noun}, or type the zeros.`, range.grid.origin);
}

export function isMatch(result: Match | SheetplexError): result is Match {
  return !(result instanceof SheetplexError);
}
