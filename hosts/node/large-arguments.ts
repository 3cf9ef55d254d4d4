// Carries a large argument to the solver's thread in memory that is used again and again. On a virtual machine, the
// first touch of a million cells' pages can take longer than solving an assignment over them.
// The caller packs into a shared tray, and the worker at once copies from it into memory that its cache has dropped.

import type { Allocate, Grid } from "../../src/cells/grid";

const LEAST_CELLS = 10_000;
/** Pages are not real until they are touched, so the tray costs only as much as its largest load. */
const MOST_CELLS = 4_000_000;

const isLarge = (cells: number) => cells >= LEAST_CELLS && cells <= MOST_CELLS;

let tray: SharedArrayBuffer | undefined;
let holder: Allocate | undefined;

/** The caller's side. The first large argument gets the tray until `job` ends, unless another job has it. */
export async function withTray<Result>(job: (allocate: Allocate) => Promise<Result>): Promise<Result> {
  const allocate: Allocate = (cells) => {
    if (holder || !isLarge(cells)) return new Float64Array(cells);
    tray ??= new SharedArrayBuffer(MOST_CELLS * Float64Array.BYTES_PER_ELEMENT);
    holder = allocate;
    return new Float64Array(tray, 0, cells);
  };
  try {
    return await job(allocate);
  } finally {
    if (holder === allocate) holder = undefined;
  }
}

let spare: Float64Array | undefined;

/** The worker's side: the same grid in memory of its own. */
export function takenOver(grid: Grid): Grid {
  if (!(grid.numbers.buffer instanceof SharedArrayBuffer)) return grid;
  const numbers = spare?.length === grid.numbers.length ? spare : new Float64Array(grid.numbers.length);
  spare = undefined;
  numbers.set(grid.numbers);
  return { ...grid, numbers };
}

export function recycle({ numbers }: Grid): void {
  if (isLarge(numbers.length)) spare = numbers;
}
