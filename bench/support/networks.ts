// Inputs for the network suites. All data is whole, as LEMON's network simplex requires.

import { between, listOf, type Random } from "./random";

export const COST_KINDS = ["random costs", "map distances"] as const;
export type CostKind = (typeof COST_KINDS)[number];

export function pointsOf(random: Random, count: number): [x: number, y: number][] {
  return listOf(count, () => [random() * 1000, random() * 1000]);
}

/** Costs from 1 to 1,000, or the rounded distances between points in a square of that side. */
export function costMatrix(random: Random, kind: CostKind, rows: number, columns = rows): number[][] {
  if (kind === "random costs") return listOf(rows, () => listOf(columns, () => between(random, 1, 1000)));
  const targets = pointsOf(random, columns);
  return pointsOf(random, rows).map(([x, y]) => targets.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
}

export interface Network {
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly capacities: Float64Array;
  /** Supply positive. They add up to 0. */
  readonly amounts: Float64Array;
}

export const SHAPES = ["random", "grid"] as const;
export type Shape = (typeof SHAPES)[number];

/** Ten arcs to a node between any two, or four to a node between neighbours, as on a street map. */
export function networkOf(random: Random, shape: Shape, arcCount: number): Network {
  const side = Math.ceil(Math.sqrt(arcCount / 4));
  const nodeCount = shape === "grid" ? side * side : arcCount / 10;
  const [from, to]: number[][] = [[], []];
  const add = (tail: number, head: number) => from.push(tail) + to.push(head);
  for (let node = 0; node < nodeCount; node++) {
    if (shape === "random") {
      // The first arc of each node makes a ring, so that every node can be reached.
      add(node, (node + 1) % nodeCount);
      for (let k = 1; k < 10; k++) add(node, between(random, 0, nodeCount - 1));
      continue;
    }
    for (const other of [node % side > 0 ? node - 1 : -1, node - side].filter((neighbour) => neighbour >= 0)) {
      add(node, other);
      add(other, node);
    }
  }
  // One node in a hundred supplies or demands, and no more than any one arc carries.
  const ends = new Set<number>();
  while (ends.size < 2 * Math.ceil(nodeCount / 200)) ends.add(between(random, 0, nodeCount - 1));
  const amounts = new Float64Array(nodeCount);
  [...ends].forEach((node, k, all) => (amounts[node] = k % 2 === 0 ? between(random, 1, 100) : -amounts[all[k - 1]]));
  const costs = Float64Array.from(from, () => between(random, 1, 1000));
  const capacities = Float64Array.from(from, () => between(random, 100, 300));
  return { nodeCount, from: Int32Array.from(from), to: Int32Array.from(to), costs, capacities, amounts };
}

/** The first node feeds every node with a supply, and every node with a demand drains to the last, in plenty. */
export function withTerminals(network: Network): Network {
  const { nodeCount, amounts } = network;
  const ends = listOf(nodeCount, (node) => node).filter((node) => amounts[node] !== 0);
  const longer = <List extends Int32Array | Float64Array>(list: List, room: List, entry: (node: number) => number) => {
    room.set(list);
    room.set(ends.map(entry), list.length);
    return room;
  };
  const count = network.from.length + ends.length;
  return {
    ...network,
    from: longer<Int32Array>(network.from, new Int32Array(count), (node) => (amounts[node] > 0 ? 0 : node)),
    to: longer<Int32Array>(network.to, new Int32Array(count), (node) => (amounts[node] > 0 ? node : nodeCount - 1)),
    costs: longer<Float64Array>(network.costs, new Float64Array(count), () => 0),
    capacities: longer<Float64Array>(network.capacities, new Float64Array(count), () => 10_000),
  };
}

/** In the order that bench/peers/lemon.cpp reads. */
export function forLemon({ from, to, costs, capacities, amounts }: Network): ArrayLike<number>[] {
  return [from, to, costs, capacities, amounts];
}

export const thousands = (count: number) => count.toLocaleString("en");
