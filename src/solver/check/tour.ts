// Checks a tour, and works out from the original lengths what a set of prices proves. No code of the engines' is used.

import type { Circuit, TourPrices } from "../../model/network";
import { Tally } from "./network-tolerance";

/** `stops` lists each place once, and `objective` is the length of the legs between them. */
export function checkTour(
  size: number,
  distances: Float64Array,
  stops: readonly number[],
  closed: boolean,
  objective: number,
) {
  const valid = stops.filter((stop) => Number.isInteger(stop) && stop >= 0 && stop < size);
  if (stops.length !== size || new Set(valid).size !== size) return "a place is not visited exactly once";
  const length = new Tally();
  for (let k = closed && size > 1 ? 0 : 1; k < size; k++)
    length.add(distances[stops[(k + size - 1) % size] * size + stops[k]]);
  return length.matches(objective) ? undefined : "the objective is not the tour's length";
}

export interface TourBound {
  /** No tour is shorter. */
  readonly bound: number;
  /** The legs, as cells, that a tour no longer than the `ceiling` could use. */
  readonly usable: readonly number[];
  /** The legs that cost less than their prices. Each lowers the bound by the difference. */
  readonly underpriced: readonly (readonly [cell: number, reduced: number])[];
}

/** The Lagrangian bound. It holds for any prices, so it needs no trust in the solver that found them. O(n²) a group. */
export function provenBound({ size, lengths, symmetric }: Circuit, prices: TourPrices, ceiling = -Infinity): TourBound {
  const { leaving } = prices;
  const entering = symmetric ? leaving : prices.entering;
  const groups = prices.groups.filter(
    ({ nodes, price }) => price < 0 && nodes.length < size && nodes.length > 0 && new Set(nodes).size === nodes.length,
  );
  const groupsAt = Array.from({ length: size }, (): (typeof groups)[number][] => []);
  const total = new Tally();
  for (const group of groups) {
    total.add(group.price * (group.nodes.length - 1));
    for (const node of group.nodes) groupsAt[node].push(group);
  }
  const eachLeg = (visit: (cell: number, reduced: number) => void) => {
    const shared = new Float64Array(size);
    for (let a = 0; a < size; a++) {
      shared.fill(leaving[a]);
      for (const { nodes, price } of groupsAt[a]) for (const b of nodes) shared[b] += price;
      for (let b = symmetric ? a + 1 : 0; b < size; b++)
        visit(a * size + b, lengths[a * size + b] - shared[b] - entering[b]);
    }
  };
  for (let node = 0; node < size; node++) total.add(leaving[node] + entering[node]);
  const underpriced: [number, number][] = [];
  eachLeg((cell, reduced) => reduced < 0 && underpriced.push([cell, reduced]));
  for (const [, reduced] of underpriced) total.add(reduced);
  const bound = Number.isFinite(total.value) ? total.value - 1e-14 * total.size : -Infinity;
  const usable: number[] = [];
  if (ceiling > -Infinity)
    eachLeg((cell, reduced) => lengths[cell] < Infinity && !(bound + reduced > ceiling) && usable.push(cell));
  return { bound, usable, underpriced };
}
