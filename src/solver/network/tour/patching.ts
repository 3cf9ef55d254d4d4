// Joins the round trips of a relaxed plan into one tour, each by the cheapest exchange of two legs: O(n²).
// Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem" (1979).

import type { Circuit } from "../../../model/network";

/** `cells` are legs that enter and leave each node once. If they are one round trip already, that is the result. */
export function patchedTour(circuit: Circuit, cells: readonly number[]): number[] {
  const { size, lengths } = circuit;
  return roundTrips(circuit, cells).reduce((tour, trip) => {
    let [least, after, through] = [Infinity, 0, 0];
    tour.forEach((a, i) => {
      const b = tour[(i + 1) % tour.length];
      trip.forEach((c, j) => {
        const d = trip[(j + 1) % trip.length];
        const added = lengths[a * size + d] + lengths[c * size + b] - lengths[a * size + b] - lengths[c * size + d];
        if (added < least) [least, after, through] = [added, i + 1, j + 1];
      });
    });
    return [...tour.slice(0, after), ...trip.slice(through), ...trip.slice(0, through), ...tour.slice(after)];
  });
}

function roundTrips({ size, symmetric }: Circuit, cells: readonly number[]): number[][] {
  const links = Array.from({ length: size }, (): number[] => []);
  for (const cell of cells) {
    links[Math.floor(cell / size)].push(cell % size);
    if (symmetric) links[cell % size].push(Math.floor(cell / size));
  }
  const seen = new Uint8Array(size);
  const trips = [];
  for (let start = 0; start < size; start++) {
    if (seen[start]) continue;
    const trip = [];
    for (let node: number | undefined = start; node !== undefined; node = links[node].find((next) => !seen[next])) {
      seen[node] = 1;
      trip.push(node);
    }
    trips.push(trip);
  }
  return trips;
}
