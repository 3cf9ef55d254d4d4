/** A market split problem, which no search settles in a test's time, though a poor plan is found at once. */
export function hardModel(rows = 6, columns = 50) {
  let seed = 7;
  const next = () => (seed = (seed * 16807) % 2147483647) % 100;
  const spare = (i) => Array.from({ length: 2 * rows }, (_, k) => (k >> 1 === i ? (k % 2 ? -1 : 1) : 0));
  const constraints = Array.from({ length: rows }, (_, i) => {
    const weights = Array.from({ length: columns }, next);
    return [`r${i}`, ...weights, ...spare(i), "=", Math.floor(weights.reduce((a, b) => a + b) / 2)];
  });
  return [
    ["Minimize", ...Array(columns).fill(0), ...Array(2 * rows).fill(1)],
    ...constraints,
    ["Type", ...Array(columns).fill("bin")],
  ];
}
