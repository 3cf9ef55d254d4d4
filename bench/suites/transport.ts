// TRANSPORT and ASSIGN through the built library: cells in, the whole report out, with the check.

import { munkres } from "munkres";
import { defineItem } from "../support/item";
import { objectiveOf } from "../support/library";
import { lemon, scipy } from "../support/native-peers";
import { COST_KINDS, type CostKind, costMatrix } from "../support/networks";
import { between, listOf, type Random } from "../support/random";

const LARGE = 1000;

function balancedTable(random: Random, kind: CostKind, size: number) {
  const [supply, demand] = [0, 1].map(() => listOf(size, () => between(random, 1, 100)));
  const excess = supply.reduce((sum, amount, k) => sum + amount - demand[k], 0);
  for (let unit = 0; unit < Math.abs(excess); unit++) (excess > 0 ? demand : supply)[unit % size]++;
  return { costs: costMatrix(random, kind, size), supply, demand };
}

function asNetwork({ costs, supply, demand }: ReturnType<typeof balancedTable>): ArrayLike<number>[] {
  const size = supply.length;
  const cells = new Int32Array(size * size).map((_, cell) => cell);
  const [from, to] = [cells.map((cell) => cell / size), cells.map((cell) => size + (cell % size))];
  return [from, to, costs.flat(), [], [...supply, ...demand.map((amount) => -amount)]];
}

const transport = (kind: CostKind, size: number) =>
  defineItem({
    name: `TRANSPORT ${size}×${size}, ${kind}`,
    make: (random) => balancedTable(random, kind, size),
    ours: ({ costs, supply, demand }) => objectiveOf("TRANSPORT", [costs, [supply], [demand]]),
    peers: [lemon("mincost", asNetwork, size === LARGE ? 1 : undefined)],
    mostMegabytes: size === LARGE ? 300 : undefined,
  });

const assign = (kind: CostKind, size: number) =>
  defineItem<number[][]>({
    name: `ASSIGN ${size}×${size}, ${kind}`,
    make: (random) => costMatrix(random, kind, size),
    ours: (costs) => objectiveOf("ASSIGN", [costs]),
    peers: [
      scipy("assignment", (costs) => costs, size === LARGE ? 1.5 : undefined),
      {
        name: "munkres",
        target: size === LARGE ? 1 : undefined,
        run: (costs) => munkres(costs).reduce((sum, [row, column]) => sum + costs[row][column], 0),
      },
    ],
    mostMegabytes: size === LARGE ? 500 : undefined,
  });

export const items = [transport, assign].flatMap((item) =>
  [100, LARGE].flatMap((size) => COST_KINDS.map((kind) => item(kind, size))),
);
