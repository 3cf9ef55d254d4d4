// Finds which column of an arc list holds what: by its header, or else by its position.

import { badInput } from "../../../model/errors";
import { listed, quoted } from "../../../model/wording";
import { isCaption } from "../captions";
import { nameKey, suggestion } from "../names";
import { type Field, fieldOf, headerWords, type Measure } from "./arc-headers";
import { hasNumber, type Outline, textAt } from "./outline";

/** What a function reads from an arc list. */
export interface Wanted {
  /** In the order that they take without a header. The first is required. */
  readonly measures: readonly Measure[];
  /** Headers that the user picked by an option. */
  readonly picked?: Partial<Record<Measure, string>>;
}

export type ArcColumns = { readonly from: number; readonly to: number } & Partial<Record<Measure, number>>;

/** Lines above a header, such as an author and a date, are looked through this far. */
const PREAMBLE = 10;

/** The line that names both ends of the arcs. */
export function namedHeader(outline: Outline): number | undefined {
  const { side, lines, places } = outline;
  return lines.slice(0, PREAMBLE).find((line, index) => {
    const named = places.filter((place) => side.kind(line, place) === "word");
    const ends = ["from", "to"].map((end) => named.find((place) => fieldOf(textAt(outline, line, place)) === end));
    if (ends[0] === undefined || ends[1] === undefined) return false;
    const keys = ends.map((place = 0) => nameKey(textAt(outline, line, place)));
    if (keys.join() === "from,to") return true;
    // `Source, Sink, 5` is an arc. So is `Start, End` where other arcs have those nodes.
    if (side.filled(line, places).length > named.length) return false;
    const isNode = (other: number) => ends.some((place = 0) => keys.includes(nameKey(textAt(outline, other, place))));
    return named.length > 2 || !lines.slice(index + 1).some(isNode);
  });
}

/** The named header, or else a first line with a caption over the amounts and no number. */
export function headerOf(outline: Outline): number | undefined {
  const { side, lines, places } = outline;
  const isHeader = (line: number) =>
    places.length > 2 &&
    isCaption(side.range, ...side.at(line, places[2])) &&
    places.slice(3).every((place) => side.kind(line, place) !== "number");
  return namedHeader(outline) ?? (lines.length > 1 && isHeader(lines[0]) ? lines[0] : undefined);
}

export function columnsByPosition({ side: { range }, places }: Outline, { measures, picked }: Wanted): ArcColumns {
  const pick = measures.find((measure) => picked?.[measure] !== undefined);
  if (pick) throw badInput(`The option ${pick} names a header, but ${range.name} has none. Select the header too.`);
  // A blank column keeps its place: a capacity left blank throughout must not hand its place to the minimum.
  const [from, to = from + 1] = places;
  const gap = to - from;
  const columns: Partial<Record<Measure, number>> = {};
  const isSpaced = places.some((place) => (place - to) % gap !== 0 || place > to + 3 * gap);
  measures.forEach((measure, k) => {
    const place = k === 0 ? (places[2] ?? to + 1) : isSpaced ? places[k + 2] : places[2] + k * gap;
    if (place < range.columns) columns[measure] = place;
  });
  if (columns[measures[0]] === undefined || (places.length < 3 && measures[0] === "cost")) {
    throw badInput(
      `${range.name} needs three columns: From, To and each arc's ${measures[0]}. Select them all.`,
      range.grid.origin,
    );
  }
  return { from, to, ...columns };
}

export function columnsByHeader(outline: Outline, header: number, { measures, picked }: Wanted): ArcColumns {
  const { side, places } = outline;
  const { range } = side;
  const title = (place: number) => textAt(outline, header, place);
  const fields = new Map<number, Field | undefined>(places.map((place) => [place, fieldOf(title(place))]));
  for (const measure of measures) {
    const name = picked?.[measure];
    if (name === undefined) continue;
    const choice = pickedColumn(outline, header, name);
    for (const place of places) if (fields.get(place) === measure) fields.delete(place);
    fields.set(choice, measure);
  }
  const sole = (field: Field): number | undefined => {
    const found = places.filter((place) => fields.get(place) === field);
    if (found.length <= 1) return found[0];
    const cure =
      field === "cost" || field === "capacity"
        ? `Pick one with an option, as in ${field}=${title(found[1])}.`
        : "Keep one.";
    const names = listed(found.map((place) => quoted(title(place))));
    throw range.error(
      ...side.at(header, found[1]),
      `${range.name} has more than one ${field} column: ${names}. ${cure}`,
    );
  };
  const { from, to } = endColumns(
    outline,
    header,
    places.filter((place) => !fields.get(place)),
    sole("from"),
    sole("to"),
  );
  const columns: Partial<Record<Measure, number>> = {};
  for (const measure of measures) columns[measure] = sole(measure);

  const [main] = measures;
  if (columns[main] !== undefined) return { from, to, ...columns };
  const data = outline.lines.filter((line) => line > header);
  const others = places.filter((place) => place > Math.max(from, to) && hasNumber(outline, data, place));
  const unknown = others.filter((place) => fields.has(place) && !fields.get(place));
  if (unknown.length === 1) {
    range.reading.note(`The column ${quoted(title(unknown[0]))} of ${range.name} was read as each arc's ${main}.`);
    return { from, to, ...columns, [main]: unknown[0] };
  }
  const cure =
    others.length > 0 ? `Rename one, or pick it with an option, as in ${main}=${title(others[0])}.` : "Add one.";
  throw range.error(...side.at(header, from), `${range.name} has no column for each arc's ${main}. ${cure}`);
}

/** Ends with names of the user's own, such as Plant and Store, are the first columns that are nothing else. */
function endColumns(outline: Outline, header: number, unnamed: number[], from?: number, to?: number) {
  const { side, lines } = outline;
  const sample = lines.filter((line) => line > header).slice(0, 50);
  const ofText = unnamed.filter((place) => sample.some((line) => side.kind(line, place) === "word"));
  const needed = Number(from === undefined) + Number(to === undefined);
  const isIndex = (place: number) =>
    /^(#|no|nr|id|arc|edge|link|route|lane|road)?$/.test(headerWords(textAt(outline, header, place))[0] ?? "");
  const spare =
    unnamed.length > needed && isIndex(unnamed[0]) && textAt(outline, header, unnamed[0]) ? unnamed.slice(1) : unnamed;
  const candidates = ofText.length === needed ? ofText : [...spare];
  from ??= candidates.shift();
  to ??= candidates.shift();
  if (from !== undefined && to !== undefined) return { from, to };
  const message = `${side.range.name} has no column for where each arc ${from === undefined ? "starts" : "ends"}. Head them From and To.`;
  throw side.range.error(...side.at(header, outline.places[0]), message);
}

function pickedColumn(outline: Outline, header: number, name: string): number {
  const titles = outline.places.map((place) => textAt(outline, header, place));
  for (const key of [nameKey, (text: string) => headerWords(text).join()]) {
    const matches = outline.places.filter((_, k) => titles[k] !== "" && key(titles[k]) === key(name));
    if (matches.length === 1) return matches[0];
  }
  throw badInput(
    `${outline.side.range.name} has no one column ${quoted(name)}. ${suggestion(name, titles.filter(Boolean))}`,
  );
}
