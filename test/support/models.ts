// Models for the hosts' tests, each for what it makes a host do.

export const FARM = [
  [null, "Beets", "Wheat", null, null],
  ["Maximize", 100, 250, null, null],
  ["Land", 1, 1, "<=", 40],
  ["Money", 40, 120, "<=", 2400],
];

/** The same optimum of 5,500, but it takes HiGHS. */
export const INTEGER_FARM = [...FARM, ["Type", "int", "int", null, null]];

/** The blank closes a route, and the least cost is 130. Read as 0, it would make that 90. */
export const CLOSED_ROUTE = {
  costs: [
    [null, 3],
    [5, 4],
  ],
  supply: [[10], [20]],
  demand: [[20, 10]],
};

/** A market split problem, which branch and bound cannot finish in any time that a test has. */
export function endlessModel() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % 100;
  const variables = Array.from({ length: 60 }, (_, j) => `x${j + 1}`);
  const rows = Array.from({ length: 7 }, (_, i) => {
    const weights = variables.map(random);
    return [`Split ${i + 1}`, ...weights, "=", Math.floor(weights.reduce((sum, weight) => sum + weight) / 2)];
  });
  const line = (label, cell) => [label, ...variables.map(cell), null, null];
  return [line(null, (name) => name), line("Maximize", random), ...rows, line("Type", () => "bin")];
}
