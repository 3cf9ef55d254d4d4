import fc from "fast-check";

/** Few distinct values, so that ties and degeneracy are the rule; in halves, tenths, thirds or whole numbers. */
const unit = fc.constantFrom(1, 1, 2, 10, 100, 3, 7);

export const flowProblems = fc
  .tuple(fc.integer({ min: 1, max: 7 }), unit, unit, fc.boolean(), fc.boolean(), fc.integer({ min: 0, max: 5 }))
  .chain(([nodeCount, costUnit, amountUnit, hasMinimums, negative, mode]) => {
    const node = fc.nat(nodeCount - 1);
    const amount = (most) => fc.nat(most).map((n) => n / amountUnit);
    const arc = fc.record({
      from: node,
      to: node,
      cost: fc.integer({ min: negative ? -2 : 0, max: 6 }).map((n) => n / costUnit),
      minimum: hasMinimums ? fc.constantFrom(0, 0, 0, 1, 2) : fc.constant(0),
      room: fc.oneof(fc.nat(6), fc.constant(Infinity)),
    });
    const perNode = (entry) => fc.array(entry, { minLength: nodeCount, maxLength: nodeCount });
    const sometimes = (entry) => fc.oneof(fc.constant(0), entry);
    return fc
      .tuple(
        fc.array(arc, { maxLength: 22, size: "max" }),
        perNode(sometimes(amount(9))),
        perNode(sometimes(amount(6))),
      )
      .map(([arcs, supply, demand]) => ({
        nodeCount,
        from: Int32Array.from(arcs, (a) => a.from),
        to: Int32Array.from(arcs, (a) => a.to),
        costs: Float64Array.from(arcs, (a) => a.cost),
        minimums: hasMinimums ? Float64Array.from(arcs, (a) => a.minimum / amountUnit) : undefined,
        capacities: Float64Array.from(arcs, (a) => (a.minimum + a.room) / amountUnit),
        supply: Float64Array.from(supply, (s, v) => (mode === 1 && v === 0 ? Infinity : s)),
        demand: Float64Array.from(demand),
        takesSurplus: mode === 0 ? Uint8Array.from(supply, (s) => Number(s === 0)) : undefined,
      }));
  });

/** A repeatable stream of numbers in [0, 1), for inputs too large to shrink. */
export function randomStream(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
