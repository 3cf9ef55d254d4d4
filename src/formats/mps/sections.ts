import { asLimit, ENDLESS } from "../../model/status";
import { quoted } from "../../model/wording";
import { FREE_ROW, type MpsDraft, OBJECTIVE } from "./draft";
import type { MpsLines } from "./lines";

/** Starts a section, and returns what reads each of its lines. */
export type Section = (lines: MpsLines, draft: MpsDraft) => () => void;

export const senseSection: Section = (lines, draft) => () => {
  const word = lines.fields[lines.count - 1];
  if (!/^(max|min)(imi[sz]e)?$/i.test(word)) throw lines.fault(`the sense is ${quoted(word)}. Write MAX or MIN.`);
  draft.sense = /^max/i.test(word) ? "max" : "min";
};

export const objectiveNameSection: Section = (lines, draft) => () => {
  draft.objectiveName = lines.fields[lines.count - 1];
};

export const rowsSection: Section = (lines, draft) => () => {
  const type = lines.fields[0].toUpperCase();
  const name = lines.fields[1];
  if (lines.count !== 2 || !/^[NLGE]$/.test(type)) throw lines.fault("a row needs a type (N, L, G or E) and a name.");
  if (draft.rows.has(name)) throw lines.fault(`there is already a row ${quoted(name)}. Rename one of them.`);
  if (type !== "N") {
    draft.rows.set(name, draft.rowNames.push(name) - 1);
    draft.rowTypes.push(type);
  } else if (name === (draft.objectiveName ??= name)) {
    draft.rows.set(name, OBJECTIVE);
  } else {
    draft.rows.set(name, FREE_ROW);
    draft.notes.add(`The objective is ${quoted(draft.objectiveName)}. Other rows of type N were passed over.`);
  }
};

export const columnsSection: Section = (lines, draft) => {
  const { fields } = lines;
  // The last column to have named each row, the objective first: this finds repeats without a search.
  const lastColumn = new Int32Array(draft.rowNames.length + 1).fill(-1);
  let name: string | undefined;
  let whole = 0;
  return () => {
    if (lines.count >= 2 && fields[lines.count - 2] === "'MARKER'") return void (whole = readMarker(lines));
    if (lines.count !== 3 && lines.count !== 5) {
      throw lines.fault("a line of COLUMNS needs a column's name, then one or two rows, each with a number.");
    }
    if (fields[0] !== name) addColumn(lines, draft, (name = fields[0]), whole);
    const column = draft.costs.length - 1;
    for (let at = 1; at < lines.count; at += 2) {
      const row = rowAt(lines, draft, at);
      const value = lines.numberAt(at + 1);
      if (row === FREE_ROW) continue;
      if (!(Math.abs(value) < ENDLESS)) throw lines.fault("a coefficient is endless. Give a finite number.");
      if (lastColumn[row + 1] === column) {
        throw lines.fault(`column ${quoted(name)} has two entries in row ${quoted(fields[at])}. Keep one.`);
      }
      lastColumn[row + 1] = column;
      if (row === OBJECTIVE) draft.costs[column] = value + 0;
      else if (value !== 0) {
        draft.entryRows.push(row);
        draft.entryValues.push(value);
      }
    }
  };
};

export const limitsSection: Section = (lines, draft) =>
  rowNumbers(lines, draft, "right-hand side", (row, value) => {
    const type = draft.rowTypes[row];
    if (!Number.isFinite(value) && type !== (value > 0 ? "L" : "G")) {
      throw lines.fault("this right-hand side is endless, which nothing can reach. Give a finite number.");
    }
    if (row === OBJECTIVE) draft.objectiveLimit = value;
    else draft.limits.set(row, value);
  });

export const rangesSection: Section = (lines, draft) =>
  rowNumbers(lines, draft, "range", (row, value) => {
    if (row === OBJECTIVE) throw lines.fault("the objective cannot have a range. Remove it.");
    if (!Number.isFinite(draft.limits.get(row) ?? 0)) throw lines.fault("a range needs a finite right-hand side.");
    draft.ranges.set(row, value);
  });

/** The bounds that each type sets. NaN stands for the line's number. */
const BOUND_TYPES = new Map<string, { lower?: number; upper?: number; whole?: true }>([
  ["UP", { upper: NaN }],
  ["LO", { lower: NaN }],
  ["FX", { lower: NaN, upper: NaN }],
  ["UI", { upper: NaN, whole: true }],
  ["LI", { lower: NaN, whole: true }],
  ["FR", { lower: -Infinity, upper: Infinity }],
  ["MI", { lower: -Infinity }],
  ["PL", { upper: Infinity }],
  ["BV", { lower: 0, upper: 1, whole: true }],
]);

export const boundsSection: Section = (lines, draft) => {
  const { fields } = lines;
  const inFirstSet = firstSetOnly(draft, "bound");
  return () => {
    // A semi-continuous or semi-integer bound is an upper bound that also allows 0.
    const isSemi = /^S[CI]$/i.test(fields[0]);
    const type = BOUND_TYPES.get(fields[0].toUpperCase().replace(/^SC$/, "UP").replace(/^SI$/, "UI"));
    if (!type)
      throw lines.fault(
        `${quoted(fields[0])} is not a type of bound. Use UP, LO, FX, FR, MI, PL, BV, LI, UI, SC or SI.`,
      );
    const needsValue = Number.isNaN(type.lower) || Number.isNaN(type.upper);
    if (lines.count > 4 || lines.count < (needsValue ? 3 : 2)) {
      throw lines.fault("a bound needs its type, a set's name, a column's name and, for most types, a number.");
    }
    const hasSet = lines.count === 4 || (lines.count === 3 && !needsValue && draft.columns.has(fields[2]));
    const at = hasSet ? 2 : 1;
    const column = draft.columns.get(fields[at]);
    if (column === undefined) throw lines.fault(`there is no column ${quoted(fields[at])} under COLUMNS.`);
    const value = at + 1 < lines.count ? asLimit(lines.numberAt(at + 1)) : NaN;
    if (!inFirstSet(hasSet ? fields[1] : "")) return;
    for (const side of ["lower", "upper"] as const) {
      const bound = Number.isNaN(type[side]) ? value : type[side];
      if (bound === undefined) continue;
      if (bound === (side === "lower" ? Infinity : -Infinity))
        throw lines.fault(`no number can meet this ${side} bound.`);
      if ((draft[side].get(column) ?? bound) !== bound) {
        throw lines.fault(`column ${quoted(fields[at])} already has another ${side} bound. Keep one.`);
      }
      draft[side].set(column, bound);
    }
    if (isSemi) draft.semis.add(column);
    if (type.whole) draft.integer[column] = 1;
  };
};

function readMarker(lines: MpsLines): number {
  const marker = lines.fields[lines.count - 1];
  if (marker === "'INTORG'" || marker === "'INTEND'") return marker === "'INTORG'" ? 1 : 0;
  throw lines.fault(`the marker ${quoted(marker)} is not supported. Only 'INTORG' and 'INTEND' are.`);
}

function addColumn(lines: MpsLines, draft: MpsDraft, name: string, whole: number): void {
  if (draft.columns.has(name)) throw lines.fault(`column ${quoted(name)} starts again. Keep its lines together.`);
  draft.columns.set(name, draft.costs.push(0) - 1);
  draft.integer.push(whole);
  draft.starts.push(draft.entryRows.length);
}

function rowAt(lines: MpsLines, draft: MpsDraft, index: number): number {
  const row = draft.rows.get(lines.fields[index]);
  if (row === undefined) throw lines.fault(`there is no row ${quoted(lines.fields[index])} under ROWS.`);
  return row;
}

/** Reads lines of an optional set's name, then one or two rows with a number each. */
function rowNumbers(lines: MpsLines, draft: MpsDraft, what: string, take: (row: number, value: number) => void) {
  const inFirstSet = firstSetOnly(draft, what);
  const seen = new Set<number>();
  return () => {
    if (lines.count < 2 || lines.count > 5) throw lines.fault(`a ${what} needs a set's name, a row and a number.`);
    const first = lines.count % 2;
    for (let at = first; at < lines.count; at += 2) {
      const row = rowAt(lines, draft, at);
      const value = asLimit(lines.numberAt(at + 1));
      if (!inFirstSet(first ? lines.fields[0] : "") || row === FREE_ROW) continue;
      if (seen.has(row)) throw lines.fault(`row ${quoted(lines.fields[at])} already has a ${what}. Keep one.`);
      seen.add(row);
      take(row, value);
    }
  };
}

/** A file may hold alternative sets of numbers, of which the first counts. A line without a name continues its set. */
function firstSetOnly(draft: MpsDraft, what: string): (set: string) => boolean {
  let first: string | undefined;
  let current = "";
  return (set) => {
    current = set || current;
    if (current === (first ??= current)) return true;
    draft.notes.add(`The file has several sets of ${what}s. Only the first, ${quoted(first)}, was used.`);
    return false;
  };
}
