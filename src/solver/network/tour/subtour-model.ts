// A tour as a linear or integer model over some of its legs: each node is entered and left once, and no group of nodes
// holds a round trip of its own. Dantzig, Fulkerson and Johnson, "Solution of a large-scale traveling-salesman problem"
// (1954).

import type { LinearModel } from "../../../model/linear";
import { ModelBuilder } from "../../../model/model-builder";
import type { Circuit, TourPrices } from "../../../model/network";

export class SubtourModel {
  private readonly groups = new Map<string, readonly number[]>();

  constructor(private readonly circuit: Circuit) {}

  /** Returns whether any of them is new. */
  forbid(groups: readonly (readonly number[])[]): boolean {
    const before = this.groups.size;
    for (const group of groups) this.groups.set(group.join(), group);
    return this.groups.size > before;
  }

  build(cells: readonly number[], integer: boolean): LinearModel {
    const { size, lengths, symmetric } = this.circuit;
    const builder = new ModelBuilder();
    const [leaving, entering] = [0, 1].map(() => Array.from({ length: size }, (): number[] => []));
    cells.forEach((cell, leg) => {
      builder.addVariable({ name: `leg ${cell}`, cost: lengths[cell], upper: 1, integer });
      leaving[Math.floor(cell / size)].push(leg);
      entering[cell % size].push(leg);
    });
    const terms = (legs: readonly number[]) => legs.map((leg) => [leg, 1] as const);
    const atNodes = symmetric ? leaving.map((legs, node) => [...legs, ...entering[node]]) : [...leaving, ...entering];
    atNodes.forEach((legs, k) => builder.addConstraint(`node ${k}`, terms(legs), "=", symmetric ? 2 : 1));
    for (const [name, group] of this.groups) {
      const inside = new Set(group);
      const legs = group.flatMap((node) => leaving[node].filter((leg) => inside.has(cells[leg] % size)));
      builder.addConstraint(name, terms(legs), "<=", group.length - 1);
    }
    return builder.build("min");
  }

  /** The shadow prices of a model built with the present groups. */
  pricesOf(shadowPrices: Float64Array): TourPrices {
    const { size, symmetric } = this.circuit;
    const first = symmetric ? size : 2 * size;
    return {
      leaving: shadowPrices.subarray(0, size),
      entering: shadowPrices.subarray(first - size, first),
      groups: [...this.groups.values()].map((nodes, k) => ({ nodes, price: shadowPrices[first + k] })),
    };
  }
}
