// Reads the places of a tour: coordinates, or else any network.

import { badInput } from "../../../model/errors";
import { requireWithin } from "../../../model/limits";
import { distancesBetween, type Metric, METRICS, type Points } from "../../../problems/distances-between";
import { MOST_PLACES } from "../../../problems/tour";
import { indices } from "../axis";
import { isTotalLabel } from "../captions";
import type { Options } from "../options";
import type { Range } from "../range";
import { REQUIRED } from "../roles";
import { namedHeader } from "./arc-columns";
import { headerWords } from "./arc-headers";
import { readNetwork } from "./network";
import type { NetworkData } from "./network-data";
import { NodeNames } from "./node-names";
import { hasNumber, noteLine, noteUnread, type Outline, outlineOf, textAt } from "./outline";

export interface Places {
  readonly nodes: NodeNames;
  /** From each place to each, row by row. `Infinity` where there is no direct way. */
  readonly distances: Float64Array;
  readonly points?: Points;
}

interface PointColumns {
  readonly header?: number;
  readonly name?: number;
  readonly x: number;
  readonly y: number;
  /** The headers say latitude and longitude. */
  readonly onGlobe?: boolean;
}

const AXES = [
  [/^(longitude|long?|lng)$/, /^(latitude|lat)$/],
  [/^(x|east|easting)$/, /^(y|north|northing)$/],
];

export function readPlaces(range: Range, options: Options): Places {
  const metric = options.choice("metric", METRICS);
  const outline = outlineOf(range);
  const isNetwork = options.flag("list") || options.flag("matrix") || outline.lines.length === 0;
  const columns = isNetwork ? undefined : (headedPoints(outline) ?? barePoints(outline, metric !== undefined));
  if (columns) return readPoints(outline, columns, metric ?? (columns.onGlobe ? "geo" : "euclidean"));
  if (metric)
    throw badInput(
      `The option metric needs coordinates. Give ${range.name} the columns Name, X and Y.`,
      range.grid.origin,
    );
  const network = readNetwork(range, ["cost"], options);
  return { nodes: network.nodes, distances: directDistances(network) };
}

function requireFewEnough(places: number): void {
  requireWithin(MOST_PLACES, places, "Places in one tour", "Split them into regions.");
}

function directDistances({ nodeCount, from, to, costs, undirected }: NetworkData): Float64Array {
  requireFewEnough(nodeCount);
  const distances = new Float64Array(nodeCount ** 2).fill(Infinity);
  const offer = (cell: number, cost: number) => (distances[cell] = Math.min(distances[cell], cost));
  costs.forEach((cost, arc) => {
    offer(from[arc] * nodeCount + to[arc], cost);
    if (undirected) offer(to[arc] * nodeCount + from[arc], cost);
  });
  return distances;
}

function headedPoints(outline: Outline): PointColumns | undefined {
  const { side, lines, places } = outline;
  for (const header of lines.slice(0, 10)) {
    const headed = (pattern: RegExp) =>
      places.find(
        (place) =>
          side.kind(header, place) !== "number" &&
          headerWords(textAt(outline, header, place)).some((word) => pattern.test(word)),
      );
    const [x, y] =
      AXES.map((pair) => pair.map(headed)).find(([a, b]) => a !== undefined && b !== undefined && a !== b) ?? [];
    if (x === undefined || y === undefined) continue;
    const below = lines.filter((line) => line > header);
    // X and Y may also be places, in a matrix or in a list of arcs.
    const labels = new NodeNames(below.map((line) => textAt(outline, line, places[0])));
    const inMatrix =
      below.length < places.length &&
      [x, y].every((place) => labels.find(textAt(outline, header, place)) !== undefined);
    if (inMatrix || !hasNumber(outline, below, x) || !hasNumber(outline, below, y)) return undefined;
    const others = places.filter((place) => place !== x && place !== y);
    const name =
      others.find((place) => side.kind(below[0], place) === "word") ?? others.find((place) => place < Math.min(x, y));
    return { header, name, x, y, onGlobe: headed(AXES[0][0]) === x };
  }
  return undefined;
}

/** Two columns of numbers, perhaps after a column of names. `meant` is the user's word that they are coordinates. */
function barePoints(outline: Outline, meant: boolean): PointColumns | undefined {
  const { side, places } = outline;
  if (places.length < 2 || places.length > 3 || namedHeader(outline) !== undefined) return undefined;
  const [x, y] = places.slice(-2);
  const header = [x, y].every((place) => side.kind(outline.lines[0], place) === "word") ? outline.lines[0] : undefined;
  const lines = outline.lines.slice(header === undefined ? 0 : 1);
  const columns = { header, name: places.length === 3 ? places[0] : undefined, x, y };
  if (lines.length === 0 || !hasNumber(outline, lines, x))
    return meant && lines.length > 0 && side.kind(lines[0], x) === "blank" ? columns : undefined;
  if (meant) return columns;
  if (lines.some((line) => side.kind(line, x) === "word")) return undefined;
  // Two lines with zeros down the diagonal are a matrix, and two without names may be one.
  const isIdle = (line: number, place: number) => !side.range.numberOrNaN(line, place);
  if (lines.length === 2 && (places.length === 2 || (isIdle(lines[0], x) && isIdle(lines[1], y)))) return undefined;
  if (places.length === 2 || lines.some((line) => side.kind(line, places[0]) === "word")) return columns;
  // In a list of arcs, some node starts two of them or every arc ends where another starts.
  const starts = new NodeNames(lines.map((line) => textAt(outline, line, places[0])));
  if (
    lines.length <= 3 ||
    starts.names.length < lines.length ||
    lines.every((line) => starts.find(textAt(outline, line, x)) !== undefined)
  )
    return undefined;
  const message = `${side.range.name} could be coordinates or a list of arcs. Add the headers Name, X and Y, or the option list or metric=euclidean.`;
  throw badInput(message, side.range.grid.origin);
}

function readPoints(outline: Outline, { header, name, x, y, onGlobe }: PointColumns, metric: Metric): Places {
  const { range } = outline.side;
  const isPlace = (line: number) =>
    line > (header ?? -1) && !(name !== undefined && isTotalLabel(range.text(line, name)));
  for (const line of outline.lines)
    if (!isPlace(line) && line !== header) noteLine(outline, line, "as it is not a place");
  // A name alone among the places has lost its coordinates, or is at 0, 0 where blanks arrive as 0.
  const filled = outline.lines.filter(isPlace);
  const isAmong = (line: number) => line > (header ?? filled[0]) && line < filled[filled.length - 1];
  const mayBeOrigin = (line: number) => range.cell(line, x) === 0 && line > (header ?? -1);
  const lone =
    name === undefined
      ? []
      : outline.titles.filter((line) => !range.isBlank(line, name) && (isAmong(line) || mayBeOrigin(line)));
  for (const line of lone) if (mayBeOrigin(line)) range.doubtZero(line, x);
  const lines = [...filled, ...lone].sort((a, b) => a - b);
  requireFewEnough(lines.length);
  noteUnread(outline, lines, [name, x, y], header);

  const nodes = new NodeNames(name === undefined ? indices(1, lines.length + 1) : []);
  lines.forEach((line, place) => {
    if (name === undefined) return;
    if (range.isBlank(line, name) && range.cell(line, name) !== 0) throw range.refuse(line, name, "Name each place.");
    if (nodes.addCell(range, line, name) !== place)
      throw range.refuse(line, name, `${range.name} lists that name twice. Rename one.`);
  });
  const read = (column: number, most: number, what: string) =>
    Float64Array.from(lines, (line, place) => {
      const labels = () => [String(nodes.names[place])];
      const value = range.number(line, column, REQUIRED, labels);
      if (metric !== "geo" || Math.abs(value) <= most) return value;
      throw range.refuse(
        line,
        column,
        `A ${what} is in degrees, from -${most} to ${most}. Head the columns Latitude and Longitude.`,
        labels,
      );
    });
  const points = { x: read(x, 360, "longitude"), y: read(y, 90, "latitude") };
  if (metric === "geo")
    range.reading.note(
      `Distances are great circles, in kilometres.${onGlobe ? "" : " X was read as the longitude and Y as the latitude."}`,
    );
  return { nodes, points, distances: distancesBetween(points, metric) };
}
