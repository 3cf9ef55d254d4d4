// Reads a network from a list with one arc to a line.

import { badInput } from "../../../model/errors";
import { inWords } from "../../../model/numbers";
import { endsInTotal, isTotalLabel } from "../captions";
import { nameKey } from "../names";
import { AMOUNT, CAPACITY, CLOSED, type Role, ROUTE_COST } from "../roles";
import { type ArcColumns, columnsByHeader, columnsByPosition, headerOf, type Wanted } from "./arc-columns";
import type { NetworkData } from "./network-data";
import { NodeNames } from "./node-names";
import { noteLine, noteUnread, type Outline, textAt } from "./outline";

/** An arc that is listed is open unless it says otherwise, so a blank here is a cost of 0. */
const LISTED_COST: Role = { ...ROUTE_COST, blank: 0 };

export function readArcList(outline: Outline, wanted: Wanted, undirected: boolean): NetworkData {
  const { side } = outline;
  const { range } = side;
  const header = headerOf(outline);
  const columns = header === undefined ? columnsByPosition(outline, wanted) : columnsByHeader(outline, header, wanted);
  const lines = arcLines(outline, columns, header);
  if (lines.length === 0)
    throw badInput(`The argument ${range.name} lists no arcs. Select the whole list.`, range.grid.origin);
  noteUnread(outline, lines, Object.values(columns), header);

  const nodes = new NodeNames();
  const [from, to] = [new Int32Array(lines.length), new Int32Array(lines.length)];
  const ends =
    columns.from < columns.to
      ? ([
          [from, columns.from],
          [to, columns.to],
        ] as const)
      : ([
          [to, columns.to],
          [from, columns.from],
        ] as const);
  lines.forEach((line, arc) => {
    for (const [list, place] of ends) list[arc] = nodes.addCell(range, ...side.at(line, place));
  });
  const labeller = (row: number, column: number) => {
    const [line, place] = side.at(row, column);
    const arc = `${textAt(outline, line, columns.from) || 0} → ${textAt(outline, line, columns.to) || 0}`;
    return [arc, header === undefined ? undefined : textAt(outline, header, place)];
  };
  const numbers = (place: number | undefined, role: Role) =>
    place === undefined
      ? undefined
      : new Float64Array(lines.length).map((_, arc) => range.number(...side.at(lines[arc], place), role, labeller));
  const costs = numbers(columns.cost, LISTED_COST) ?? new Float64Array(lines.length);
  const [capacities, minimums] = [numbers(columns.capacity, CAPACITY), numbers(columns.minimum, AMOUNT)];

  const refuse = (arc: number, place = 0, cure: string) => range.refuse(...side.at(lines[arc], place), cure, labeller);
  minimums?.forEach((minimum, arc) => {
    const most = costs[arc] === CLOSED ? 0 : (capacities?.[arc] ?? Infinity);
    if (minimum > most * (1 + 1e-15))
      throw refuse(arc, columns.minimum, `The arc can carry at most ${inWords(most)}. Lower the minimum.`);
    if (minimum > 0 && undirected)
      throw refuse(arc, columns.minimum, "A minimum needs a direction. Drop the option undirected.");
    minimums[arc] = Math.min(minimum, most);
  });
  const { cost } = columns;
  const blank = cost === undefined ? undefined : lines.find((line) => range.cell(...side.at(line, cost)) === null);
  if (blank !== undefined) {
    range.reading.note(
      `A blank cost is read as 0, as at ${range.place(...side.at(blank, cost ?? 0), labeller)}. Type x to close an arc.`,
    );
  }

  const slots = new Int32Array(lines.length).map((_, arc) => arc).filter((arc) => costs[arc] !== CLOSED);
  const open = <List extends Int32Array | Float64Array>(list: List) =>
    slots.length === lines.length ? list : (list.filter((_, arc) => costs[arc] !== CLOSED) as List);
  const [rows, width] = side.at(lines.length, 1);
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
    slots,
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
