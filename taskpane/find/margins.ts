// A cost table with amounts in its margins: supply beside it, and demand below.
import type { Area } from "../spreadsheet";
import { type Block, gapBetween, spanning } from "./blocks";
import type { Finder } from "./finder";
import { type Direction, holdsAmounts, isWord, type Line, linesOf, TOTAL } from "./lines";

/** Parameters, in their usual order, with the captions that name them. */
export type Captions = Readonly<Record<string, RegExp>>;

const DEMAND = /demand|requir|need|order/;

/** Margins stand at most this many blank lines from their table. */
const WIDEST_GAP = 2;

export function costsWithMargins(beside: Captions): Finder {
  const names = Object.keys(beside);
  const isBeside = ({ caption }: Line) => names.some((name) => beside[name].test(caption));
  return (table, others) => {
    const [columns, rows] = [linesOf(table, "down").slice(1), linesOf(table, "across").slice(1)];
    // With the sources across the top, every reading would have them the wrong way round.
    if (columns.some(({ caption }) => /^demand/.test(caption)) && rows.some(isBeside)) return undefined;
    const shaped = byShape(table, columns, rows, names.length);
    const inColumns = names.map((name) => lastCaptioned(columns, beside[name]));
    const side = inColumns.some(Boolean) ? inColumns : (shaped?.side ?? inColumns);
    const foot = lastCaptioned(rows, DEMAND) ?? shaped?.foot;
    const costs = {
      ...table.area,
      rows: firstMargin(rows, [foot]) ?? table.area.rows,
      columns: firstMargin(columns, side) ?? table.area.columns,
    };
    const labelled = { down: hasLabels(table, "across"), across: hasLabels(table, "down") };
    const along = (line: Line | undefined) => line && alongside(line, costs, labelled[line.direction]);
    const demand = along(foot) ?? apart(others, DEMAND, costs, "across");
    const amounts = names.map((name, k) => along(side[k]) ?? apart(others, beside[name], costs, "down", k));
    if (!demand || !amounts.some(Boolean) || costs.rows * costs.columns < 2) return undefined;
    return { costs, demand, ...Object.fromEntries(names.map((name, k) => [name, amounts[k]])) };
  };
}

function lastCaptioned(lines: readonly Line[], caption: RegExp): Line | undefined {
  return lines
    .slice(-4)
    .filter((line) => caption.test(line.caption))
    .pop();
}

/** Without captions, the margins show by the blank corner where they meet. */
function byShape({ cells }: Block, columns: Line[], rows: Line[], count: number) {
  const corner = cells[cells.length - 1].slice(-count - 1);
  const isCorner = columns.length > count && corner[0] !== null && corner.slice(1).every((cell) => cell === null);
  const side = columns.slice(-count);
  const areFilled = side.every((line) => line.cells.slice(0, -1).every((cell) => cell !== null));
  return isCorner && areFilled && rows.length > 1 ? { side, foot: rows[rows.length - 1] } : undefined;
}

/** Where the costs end: at the first margin, or at a line of totals before it. */
function firstMargin(lines: readonly Line[], margins: readonly (Line | undefined)[]): number | undefined {
  return lines.find((line) => margins.includes(line) || TOTAL.test(line.caption))?.index;
}

/** Whether a table's first line in a direction is labels. Numbers count as labels after a blank corner. */
function hasLabels(table: Block, direction: Direction): boolean {
  const [first] = linesOf(table, direction);
  return table.cells[0][0] === null || first.cells.some(isWord);
}

/** The part of a margin that runs beside the costs. */
function alongside({ direction, area }: Line, costs: Area, isLabelled: boolean): Area {
  const skipped = Number(isLabelled);
  return direction === "down"
    ? { ...area, row: costs.row + skipped, rows: costs.rows - skipped }
    : { ...area, column: costs.column + skipped, columns: costs.columns - skipped };
}

/** Amounts in a table of their own: under their caption, or else in the `place`th line that runs beside the costs. */
function apart(others: readonly Block[], caption: RegExp, costs: Area, direction: Direction, place = 0) {
  for (const block of others) {
    const lines = [linesOf(block, "down"), linesOf(block, "across")].filter(({ length }) => length <= 3);
    for (const siblings of lines) {
      const line = siblings.find((candidate) => caption.test(candidate.caption) && holdsAmounts(candidate));
      if (!line || line.cells.length === 0) continue;
      return line.index === 1 && !holdsAmounts(siblings[0]) ? spanning(siblings[0].area, line.area) : line.area;
    }
  }
  const isLevel = ({ area }: Block) =>
    direction === "down"
      ? area.columns === 1 && area.row + area.rows === costs.row + costs.rows
      : area.rows === 1 && area.column + area.columns === costs.column + costs.columns;
  return others.filter((block) => isLevel(block) && gapBetween(block.area, costs) <= WIDEST_GAP)[place]?.area;
}
