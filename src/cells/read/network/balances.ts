// Reads what each node of a network supplies and demands.

import { plainAxis } from "../axis";
import { endsInTotal, isTotalLabel } from "../captions";
import { suggestion } from "../names";
import type { Range } from "../range";
import { AMOUNT, COEFFICIENT, type Role, SUPPLY } from "../roles";
import { Vector } from "../vector";
import { headerWords } from "./arc-headers";
import type { NodeNames } from "./node-names";
import { hasNumber, noteLine, noteUnread, type Outline, outlineOf, textAt } from "./outline";

export interface Balances {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
}

interface BalanceColumns {
  readonly outline: Outline;
  readonly header?: number;
  /** Absent when the amounts are in the order of the nodes. */
  readonly name?: number;
  readonly supply?: number;
  readonly demand?: number;
}

const SUPPLIES = /^(suppl(y|ies)|available|availability|stock|production|capacity|angebot|offre|oferta)$/;
const DEMANDS =
  /^(demands?|required|requirements?|needs?|needed|orders?|consumption|bedarf|nachfrage|demande|demanda)$/;

const NET_SUPPLY: Role = {
  ...COEFFICIENT,
  endless: Infinity,
  cure: "Type a supply as a positive number and a demand as a negative one.",
};
const NET_DEMAND: Role = { ...COEFFICIENT, minusEndless: -Infinity };

/** Names with amounts, supply positive; or Supply and Demand columns. A node that is left out only passes flow on. */
export function readBalances(range: Range, nodes: NodeNames): Balances {
  const byRows = outlineOf(range);
  const columns =
    headedColumns(byRows) ??
    (byRows.lines.length <= 3 ? headedColumns(outlineOf(range, "columns")) : undefined) ??
    bareColumns(byRows);
  if (columns) return readColumns(columns, nodes);
  const axis = plainAxis("arcs", "node", nodes.names.length, nodes.names);
  return split(new Vector(range, { partial: true }).read(axis, NET_SUPPLY).values);
}

function split(net: Float64Array): Balances {
  return { supply: net.map((amount) => Math.max(amount, 0)), demand: net.map((amount) => Math.max(-amount, 0)) };
}

/** Columns under a header that says Demand, and perhaps another that says Supply. */
function headedColumns(outline: Outline): BalanceColumns | undefined {
  const { side, places, lines } = outline;
  const isText = (line: number) => places.every((place) => side.kind(line, place) !== "number");
  const header = [...outline.titles, ...lines.slice(0, 10).filter(isText)]
    .sort((a, b) => b - a)
    .find((line) => line < (lines.find((other) => !isText(other)) ?? Infinity));
  if (header === undefined) return undefined;
  const only = (own: RegExp, other: RegExp) =>
    places.find((place) => {
      const words = headerWords(textAt(outline, header, place));
      return (
        words.some((word) => own.test(word)) &&
        !words.some((word) => other.test(word) || /^(node|point|site)s?$/.test(word))
      );
    });
  const [supply, demand] = [only(SUPPLIES, DEMANDS), only(DEMANDS, SUPPLIES)];
  const name = places.find(
    (place) => place !== supply && place !== demand && place < Math.min(supply ?? Infinity, demand ?? Infinity),
  );
  // One lone caption over names and amounts is a title, whatever it says.
  if (demand === undefined || (name === undefined && supply === undefined && places.length > 1)) return undefined;
  return { outline, header, name, supply, demand };
}

/** A name, a supply and a demand on each row. */
function bareColumns(outline: Outline): BalanceColumns | undefined {
  const { side, places, lines } = outline;
  if (places.length !== 3 || !hasNumber(outline, lines, places[1]) || !hasNumber(outline, lines, places[2]))
    return undefined;
  if (places.slice(1).some((place) => side.kind(lines[0], place) === "word")) return undefined;
  const named = lines.every((line) => side.kind(line, places[0]) !== "number");
  return named || lines.length > 2 ? { outline, name: places[0], supply: places[1], demand: places[2] } : undefined;
}

function readColumns(columns: BalanceColumns, nodes: NodeNames): Balances {
  const { outline, header = -1, name } = columns;
  const { side } = outline;
  const lines = outline.lines.filter((line) => line > header);
  noteUnread(outline, lines, [name, columns.supply, columns.demand], columns.header);
  const lineOf = name === undefined ? linesInOrder(outline, header, nodes) : linesByName(columns, name, lines, nodes);
  const read = (place: number | undefined, role: Role) =>
    Float64Array.from(nodes.names, (label, node) => {
      const line = lineOf.get(node);
      return line === undefined || place === undefined
        ? 0
        : side.range.number(...side.at(line, place), role, () => [String(label)]);
    });
  if (columns.supply === undefined) return split(read(columns.demand, NET_DEMAND).map((amount) => -amount));
  return { supply: read(columns.supply, SUPPLY), demand: read(columns.demand, AMOUNT) };
}

function linesInOrder({ side, lines, places }: Outline, header: number, nodes: NodeNames): Map<number, number> {
  const count = nodes.names.length;
  if (lines[lines.length - 1] <= header + count && side.span > header + count) {
    return new Map(nodes.names.map((_, node) => [node, header + 1 + node]));
  }
  const message = `${side.range.name} has no names, and not one ${side.noun} for each of the ${count} nodes. Select the names too.`;
  throw side.range.error(...side.at(header, places[0]), message);
}

function linesByName(
  { outline, supply, demand }: BalanceColumns,
  name: number,
  lines: readonly number[],
  nodes: NodeNames,
) {
  const { side } = outline;
  const { range } = side;
  const lineOf = new Map<number, number>();
  const amountsAt = (line: number) =>
    side.filled(
      line,
      [supply, demand].filter((place) => place !== undefined),
    );
  const isSum = (place: number) => endsInTotal(lines.map((line) => range.numberOrNaN(...side.at(line, place)) || 0));
  for (const line of lines) {
    const at = side.at(line, name);
    const label = range.cell(...at) === 0 && nodes.find(0) !== undefined ? 0 : range.label(...at);
    const node = nodes.find(label);
    if (node !== undefined && lineOf.has(node))
      throw range.refuse(...at, `${range.name} lists that name twice. Keep one.`);
    if (node !== undefined) lineOf.set(node, line);
    else if (amountsAt(line).length === 0) continue;
    else if (
      isTotalLabel(label) ||
      (label === "" && line === lines[lines.length - 1] && amountsAt(line).every(isSum))
    ) {
      noteLine(outline, line, "as totals, not a node");
    } else if (label === "") throw range.refuse(...at, "The amount beside it needs a name.");
    else
      throw range.refuse(...at, `The network has no such node. ${suggestion(String(label), nodes.names.map(String))}`);
  }
  return lineOf;
}
