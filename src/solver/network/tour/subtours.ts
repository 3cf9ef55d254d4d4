// Finds groups of nodes that a fractional tour leaves less than once. Chains of whole legs are shrunk first, and every
// phase of the minimum cut algorithm that finds a light cut gives a group: O(k³) for the k nodes that remain.
// Stoer and Wagner, "A simple min-cut algorithm" (1997).

import { DisjointSets } from "../disjoint-sets";

const SLACK = 1e-6;

/** `shares[k]` is how much of the leg in `cells[k]` is used. Each group is the smaller side of its cut. */
export function subtours(size: number, cells: readonly number[], shares: ArrayLike<number>): number[][] {
  const joinedAbove = (share: number) => {
    const sets = new DisjointSets(size);
    cells.forEach((cell, k) => shares[k] > share && sets.join(Math.floor(cell / size), cell % size));
    return sets;
  };
  const islands = joinedAbove(SLACK);
  const chains = joinedAbove(1 - SLACK);
  if (islands.count > 1) return islands.groups().map((group) => smallerSide(group, size));

  const chainOf = chains.numbered();
  const weights = Array.from({ length: chains.count }, () => new Float64Array(chains.count));
  cells.forEach((cell, k) => {
    const [a, b] = [chainOf[Math.floor(cell / size)], chainOf[cell % size]];
    if (a !== b) weights[b][a] = weights[a][b] += shares[k];
  });
  return lightCuts(weights, chains.groups()).map((group) => smallerSide(group, size));
}

function lightCuts(weights: Float64Array[], members: number[][]): number[][] {
  const found = [];
  for (const alive = members.map((_, node) => node); alive.length > 1;) {
    // Order the nodes by how tightly each is tied to those before it. The last is cut off by just that much.
    const tie = new Float64Array(members.length);
    for (let k = 1; k < alive.length; k++) {
      const row = weights[alive[k - 1]];
      let best = k;
      for (let j = k; j < alive.length; j++) if ((tie[alive[j]] += row[alive[j]]) > tie[alive[best]]) best = j;
      [alive[k], alive[best]] = [alive[best], alive[k]];
    }
    const [kept, merged] = alive.slice(-2);
    alive.pop();
    if (tie[merged] < 2 - 1000 * SLACK) found.push(members[merged]);
    members[kept] = [...members[kept], ...members[merged]];
    for (const node of alive) weights[node][kept] = weights[kept][node] += weights[merged][node];
  }
  return found;
}

function smallerSide(group: readonly number[], size: number): number[] {
  const inside = new Set(group);
  const keep = 2 * group.length <= size;
  return Array.from({ length: size }, (_, node) => node).filter((node) => inside.has(node) === keep);
}
