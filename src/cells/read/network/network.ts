import { badInput } from "../../../model/errors";
import { indices } from "../axis";
import type { Options, OptionSpec } from "../options";
import type { Range } from "../range";
import { Side } from "../side";
import { namedHeader } from "./arc-columns";
import { fieldOf, type Measure } from "./arc-headers";
import { readArcList } from "./arc-list";
import { readArcMatrix } from "./arc-matrix";
import type { NetworkData } from "./network-data";
import { isMatrix } from "./network-form";
import { type Outline, outlineOf } from "./outline";

/** What a function needs of each arc, in the order of a list's columns. A matrix holds the first. */
export type Measures = readonly ["cost" | "capacity", ...Measure[]];

/** The options that `readNetwork` obeys. */
export function networkOptions(measures: Measures): OptionSpec[] {
  const pickable = measures.filter((measure) => measure !== "minimum");
  return [
    { name: "list", kind: "flag", help: "The network is a list with one arc to a row." },
    { name: "matrix", kind: "flag", help: "The network is a square matrix." },
    { name: "undirected", kind: "flag", help: "Each arc can be used in both directions." },
    ...pickable.map((name): OptionSpec => ({
      name,
      kind: "text",
      help: `The header of the column that holds each arc's ${name}.`,
    })),
  ];
}

/** Reads an arc list or a square matrix. */
export function readNetwork(
  range: Range,
  measures: Measures,
  options: Options,
  undirected = options.flag("undirected"),
): NetworkData {
  const [list, matrix] = [options.flag("list"), options.flag("matrix")];
  if (list && matrix) throw badInput("The options list and matrix contradict each other. Keep one.");
  const picked = { cost: options.text("cost"), capacity: options.text("capacity") };
  if (!matrix) {
    const outline = outlineOf(range);
    if (outline.lines.length === 0)
      throw badInput(`The argument ${range.name} has no arcs. Select a list or a matrix.`, range.grid.origin);
    const sideways = sidewaysList(outline);
    if (sideways || list || picked[measures[0]] !== undefined || !isMatrix(outline)) {
      return readArcList(sideways ?? outline, { measures, picked }, undirected);
    }
  }
  return readArcMatrix(range, measures[0], undirected);
}

/** A list with one arc to a column, as sheets made for Solver often have. Only From above To shows it. */
function sidewaysList(outline: Outline): Outline | undefined {
  const { side, lines, places } = outline;
  const across = new Side(side.range, "columns");
  const headers = across.filled(places[0], lines.slice(0, 8)).map((row) => side.range.text(row, places[0]));
  const isEnd = (k: number, end: string) => /^(from|to)\b/i.test(headers[k] ?? "") && fieldOf(headers[k]) === end;
  if (!indices(0, headers.length).some((k) => isEnd(k, "from") && isEnd(k + 1, "to"))) return undefined;
  return namedHeader(outline) === undefined ? outlineOf(side.range, "columns") : undefined;
}
