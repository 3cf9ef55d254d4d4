/**
 * Ghouila-Houri's test (1962): a matrix is totally unimodular exactly when every set of its lines can be given signs
 * that add up to 0, 1 or -1 in each place. That is 2^k sets for k lines, far fewer than its square submatrices.
 */
import type { Pattern, Selection } from "./pattern";

type Line = readonly (readonly [place: number, entry: number])[];

/** Tries the sets of up to `most` lines, smallest first, and returns a smallest submatrix that fails. */
export function unsignable(pattern: Pattern, most: number): Selection | undefined {
  const [names, crossing] = [[...pattern.lines.keys()], [...pattern.crossing.keys()]];
  const places = new Map(crossing.map((at, place) => [at, place]));
  const lines: Line[] = [...pattern.lines.values()].map((entries) =>
    [...entries].map(([at, entry]) => [places.get(at) ?? 0, entry]),
  );
  for (let size = 2; size <= Math.min(most, lines.length); size++) {
    for (const chosen of subsets(lines.length, size)) {
      let failing = chosen.map((k) => lines[k]);
      if (canSign(failing, crossing.length)) continue;
      // Every smaller set passed, so dropping each place that is not needed leaves a square.
      const needed = crossing.filter((_, place) => {
        const without = failing.map((line) => line.filter(([at]) => at !== place));
        if (canSign(without, crossing.length)) return true;
        failing = without;
        return false;
      });
      return { lines: chosen.map((k) => names[k]), crossing: needed };
    }
  }
  return undefined;
}

function* subsets(count: number, size: number): Generator<number[]> {
  const chosen = Array.from({ length: size }, (_, k) => k);
  for (;;) {
    yield chosen;
    let k = size - 1;
    while (k >= 0 && chosen[k] === count - size + k) k--;
    if (k < 0) return;
    for (chosen[k++]++; k < size; k++) chosen[k] = chosen[k - 1] + 1;
  }
}

/** Backtracks over the signs, giving up on a place as soon as the lines still to come cannot bring it back. */
function canSign(lines: readonly Line[], width: number): boolean {
  const [totals, toCome] = [new Int8Array(width), new Int8Array(width)];
  for (const line of lines) for (const [place] of line) toCome[place]++;
  const apply = (line: Line, sign: number, count: number) => {
    let possible = true;
    for (let k = 0; k < line.length; k++) {
      const place = line[k][0];
      totals[place] += sign * line[k][1];
      toCome[place] -= count;
      if (Math.abs(totals[place]) - toCome[place] > 1) possible = false;
    }
    return possible;
  };
  const tryFrom = (k: number, sign: number): boolean => {
    const works = apply(lines[k], sign, 1) && (k + 1 === lines.length || tryFrom(k + 1, 1) || tryFrom(k + 1, -1));
    apply(lines[k], -sign, -1);
    return works;
  };
  return tryFrom(0, 1);
}
