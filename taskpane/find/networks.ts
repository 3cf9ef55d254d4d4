// A network is a list of arcs or a square table. What else its function needs stands nearby.
import type { Cell } from "../../src/cells/grid";
import type { Block } from "./blocks";
import type { Finder } from "./finder";
import { captionOf, cellBeside, isAmount, isWord } from "./lines";

const BALANCE = /supply|demand|balance|amount|net\b/;
const START = /^(from|start|source|origin)\b/;
const END = /^(to|end|sink|destination|finish|target)\b/;

const holdsBalances = ({ cells }: Block) => cells[0].some((cell) => BALANCE.test(captionOf(cell)));

export function isNetwork(table: Block): boolean {
  return table.area.columns >= 3 && table.cells.some((row) => row.some(isAmount)) && !holdsBalances(table);
}

export const arcsAndNodes: Finder = (table, others) => {
  if (!isNetwork(table)) return undefined;
  const nodes = others.find(holdsBalances) ?? others.find(({ area }) => area.columns === 2);
  return { arcs: table.area, nodes: nodes?.area };
};

/** The two ends come from captioned cells nearby. Failing that, they are a guess, in plain sight for the user to change. */
export function arcsAndEnds(start: string, end: string): Finder {
  return (table, others) => {
    if (!isNetwork(table)) return undefined;
    const isName = (cell: Cell | undefined) => ![START, END].some((caption) => caption.test(captionOf(cell)));
    const [first, last] = likelyEnds(table);
    return {
      arcs: table.area,
      [start]: cellBeside(others, START, isName) ?? first,
      [end]: cellBeside(others, END, isName) ?? last,
    };
  };
}

/** A node that nothing enters and one that nothing leaves, or else the first and the last. */
function likelyEnds({ cells }: Block): (string | undefined)[] {
  const [head, ...body] = cells;
  const names = (line: readonly Cell[]) => line.flatMap((cell) => (cell === null ? [] : String(cell)));
  const isMatrix = head.length === cells.length && body.every((row, r) => row[0] === head[r + 1]);
  if (isMatrix) return [names(head.slice(1))[0], names(head).pop()];
  const [fromAt, toAt] = [START, END].map((caption, usual) => {
    const at = head.findIndex((cell) => caption.test(captionOf(cell)));
    return at < 0 ? usual : at;
  });
  const arcs = head.slice(2).some(isWord) ? body : cells;
  const [from, to] = [fromAt, toAt].map((at) => names(arcs.map((row) => row[at])));
  const [leaving, entering] = [new Set(from), new Set(to)];
  return [
    from.find((name) => !entering.has(name)) ?? from[0],
    to.reverse().find((name) => !leaving.has(name)) ?? to[0],
  ];
}
