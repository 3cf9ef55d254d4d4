// Reads a network from a list with one arc to a line.

import { badInput } from "../../../model/errors";
import { inWords } from "../../../model/numbers";
import { endsInTotal, isTotalLabel } from "../captions";
import { nameKey } from "../names";
import type { Labeller, Range } from "../range";
import { AMOUNT, CAPACITY, CLOSED, type Role, ROUTE_COST } from "../roles";
import { type ArcColumns, columnsByHeader, columnsByPosition, headerOf, type Wanted } from "./arc-columns";
import type { NetworkData } from "./network-data";
import { NodeNames } from "./node-names";
import { noteLine, noteUnread, type Outline, textAt } from "./outline";

/** An arc that is listed is open unless it says otherwise, so a blank here is a cost of 0. */
const LISTED_COST: Role = { ...ROUTE_COST, blank: 0 };

export function readArcList(outline: Outline, wanted: Wanted, undirected: boolean): NetworkData {
  const list = new ArcList(outline, wanted);
  const { lines, columns } = list;
  const { nodes, from, to } = list.ends();
  const costs = list.costs();
  const capacities = list.numbers(columns.capacity, CAPACITY);
  const minimums = list.minimums((arc) => (costs[arc] === CLOSED ? 0 : (capacities?.[arc] ?? Infinity)), undirected);

  const allOpen = !costs.includes(CLOSED);
  const open = <List extends Int32Array | Float64Array>(values: List) =>
    allOpen ? values : (values.filter((_, arc) => costs[arc] !== CLOSED) as List);
  const [rows, width] = outline.side.at(lines.length, 1);
  return {
    nodes,
    nodeCount: nodes.names.length,
    undirected,
    from: open(from),
    to: open(to),
    costs: open(costs),
    capacities: capacities && open(capacities),
    minimums: minimums && open(minimums),
    shape: { rows, columns: width },
    slots: open(from.map((_, arc) => arc)),
  };
}

/** A list whose columns and lines have been found. Closed arcs are still among them. */
class ArcList {
  readonly columns: ArcColumns;
  readonly lines: readonly number[];
  private readonly header: number | undefined;
  private readonly range: Range;

  constructor(
    private readonly outline: Outline,
    wanted: Wanted,
  ) {
    const range = (this.range = outline.side.range);
    const header = (this.header = headerOf(outline));
    this.columns = header === undefined ? columnsByPosition(outline, wanted) : columnsByHeader(outline, header, wanted);
    this.lines = arcLines(outline, this.columns, header);
    if (this.lines.length === 0) {
      throw badInput(`The argument ${range.name} lists no arcs. Select the whole list.`, range.grid.origin);
    }
    noteUnread(outline, this.lines, Object.values(this.columns), header);
  }

  /** Nodes are numbered as they come in the sheet, whichever end stands first. */
  ends(): { nodes: NodeNames; from: Int32Array; to: Int32Array } {
    const { range, lines, columns } = this;
    const nodes = new NodeNames();
    const places = [columns.from, columns.to].sort((a, b) => a - b);
    const [first, second] = places.map(() => new Int32Array(lines.length));
    for (let arc = 0; arc < lines.length; arc++) {
      first[arc] = nodes.addCell(range, ...this.at(arc, places[0]));
      second[arc] = nodes.addCell(range, ...this.at(arc, places[1]));
    }
    return columns.from < columns.to ? { nodes, from: first, to: second } : { nodes, from: second, to: first };
  }

  numbers(place: number | undefined, role: Role): Float64Array | undefined {
    if (place === undefined) return undefined;
    const values = new Float64Array(this.lines.length);
    for (let arc = 0; arc < values.length; arc++)
      values[arc] = this.range.number(...this.at(arc, place), role, this.labeller);
    return values;
  }

  costs(): Float64Array {
    const { range, lines } = this;
    const { cost } = this.columns;
    const blank = cost === undefined ? -1 : lines.findIndex((_, arc) => range.cell(...this.at(arc, cost)) === null);
    if (blank >= 0) {
      const where = range.place(...this.at(blank, cost), this.labeller);
      range.reading.note(`A blank cost is read as 0, as at ${where}. Type x to close an arc.`);
    }
    return this.numbers(cost, LISTED_COST) ?? new Float64Array(lines.length);
  }

  minimums(most: (arc: number) => number, undirected: boolean): Float64Array | undefined {
    const { minimum: place } = this.columns;
    const refuse = (arc: number, cure: string) => this.range.refuse(...this.at(arc, place), cure, this.labeller);
    return this.numbers(place, AMOUNT)?.map((minimum, arc) => {
      if (minimum > most(arc) * (1 + 1e-15))
        throw refuse(arc, `The arc can carry at most ${inWords(most(arc))}. Lower the minimum.`);
      if (minimum > 0 && undirected) throw refuse(arc, "A minimum needs a direction. Drop the option undirected.");
      return Math.min(minimum, most(arc));
    });
  }

  private at(arc: number, place = 0): [row: number, column: number] {
    return this.outline.side.at(this.lines[arc], place);
  }

  private readonly labeller: Labeller = (row, column) => {
    const { outline, columns, header } = this;
    const [line, place] = outline.side.at(row, column);
    const ends = [columns.from, columns.to].map((end) => textAt(outline, line, end) || "0");
    return [ends.join(" → "), header === undefined ? undefined : textAt(outline, header, place)];
  };
}

/** The lines that hold an arc. Totals and repeats of the header are passed over, and half an arc is refused. */
function arcLines(outline: Outline, columns: ArcColumns, header = -1): number[] {
  const { side, places } = outline;
  const { range } = side;
  const { from, to } = columns;
  const cell = (line: number, place: number) => range.cell(...side.at(line, place));
  const headerKeys = header < 0 ? [] : [from, to].map((place) => nameKey(textAt(outline, header, place)));
  const repeatsHeader = (line: number) =>
    header >= 0 &&
    places.every((place) => side.kind(line, place) !== "number") &&
    [from, to].every((place, end) => nameKey(textAt(outline, line, place)) === headerKeys[end]);
  // Where blanks arrive as 0, a 0 across from a numbered node is node 0.
  const isNamed = (line: number, place: number, other: number) =>
    side.kind(line, place) !== "blank" || (cell(line, place) === 0 && side.kind(line, other) === "number");

  const lines: number[] = [];
  for (const line of outline.lines) {
    if (line <= header) {
      if (line < header) noteLine(outline, line, "as part of the title");
    } else if (isNamed(line, from, to) && isNamed(line, to, from)) {
      if (!repeatsHeader(line)) lines.push(line);
    } else if (
      places.some((place) => isTotalLabel(textAt(outline, line, place))) ||
      addsUp(outline, columns, lines, line)
    ) {
      noteLine(outline, line, "as totals, not an arc");
    } else if (Object.values(columns).some((place) => place !== undefined && side.kind(line, place) !== "blank")) {
      throw range.refuse(...side.at(line, isNamed(line, from, to) ? to : from), "Name both ends of each arc.");
    } else {
      noteLine(outline, line, "as it names no arc");
    }
  }
  const stray = outline.titles.find(
    (line) => line > lines[0] && line < lines[lines.length - 1] && side.filled(line, [from, to]).length > 0,
  );
  if (stray !== undefined) {
    range.reading.note(
      `${range.place(...side.at(stray, side.filled(stray, [from, to])[0]))} has no other end, and was passed over as a caption.`,
    );
  }
  return lines;
}

/** Whether a line is the last, has no ends, and holds only sums over `arcs`. */
function addsUp(
  { side, lines: all }: Outline,
  { from, to, ...measures }: ArcColumns,
  arcs: number[],
  last: number,
): boolean {
  if (last !== all[all.length - 1] || side.filled(last, [from, to]).length > 0) return false;
  const filled = side.filled(
    last,
    Object.values(measures).filter((place) => place !== undefined),
  );
  return (
    filled.length > 0 &&
    filled.every((place) =>
      endsInTotal([...arcs, last].map((line) => side.range.numberOrNaN(...side.at(line, place)) || 0)),
    )
  );
}
