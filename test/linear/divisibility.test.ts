import fc from "fast-check";
import { HighsOnDemand } from "../../functions/runtime/environment";
import { runJob } from "../../functions/runtime/jobs";
import { packGrid } from "../../src/cells/grid";
import { ModelBuilder } from "../../src/model/model-builder";
import { hasUnreachableLimit } from "../../src/solver/integer/divisibility";
import { evaluate, notesOf } from "../support/evaluate";

function oneRow(coefficients, least, most, integer = true) {
  const builder = new ModelBuilder();
  const terms = coefficients.map((value, j) => [builder.addVariable({ name: `x${j}`, integer }), value]);
  builder.addRange("row", terms, least, most);
  return builder.build("min");
}

test("a limit is unreachable exactly when no whole amounts meet it", () => {
  const number = fc.integer({ min: -12, max: 12 });
  const amounts = Array.from({ length: 61 }, (_, k) => k - 30);
  const rows = fc.tuple(number.filter(Boolean), number, number, fc.nat(3), fc.constantFrom(1, 10, 100));
  fc.assert(
    fc.property(rows, ([a, b, least, width, unit]) => {
      const met = amounts.some((x) => amounts.some((y) => a * x + b * y >= least && a * x + b * y <= least + width));
      expect(hasUnreachableLimit(oneRow([a / unit, b / unit], least / unit, (least + width) / unit))).toBe(!met);
    }),
  );
});

test("it says nothing of fractions, of one-sided limits, or of numbers that were rounded in typing", () => {
  const rows = [oneRow([2], 1, 1, false), oneRow([2], 1, Infinity), oneRow([0.3333333333], 1, 1)];
  expect(rows.map(hasUnreachableLimit)).toEqual([false, false, false]);
});

test("an equation that no whole amounts meet is Infeasible, although they have no bounds", async () => {
  const report = await evaluate("LP.SOLVE", ["min x; Mix: 4 x - 6 y = 1; int x, y; free x, y", null, "time=2"]);
  expect([report[0][1], notesOf(report)[0]]).toEqual(["Infeasible", expect.stringContaining("Mix")]);
});

test("a search that fills HiGHS's memory asks for bounds, and that HiGHS is not used again", async () => {
  const run = () => {
    full.memoryBytes = 2 ** 31;
    throw new WebAssembly.RuntimeError("Aborted()");
  };
  const full = {
    memoryBytes: 0,
    constants: { objectiveSense: {}, callbackType: {} },
    errors: { HighsError: class {} },
    createModel: () => ({ options: { set() {} }, passModel() {}, run, dispose() {} }),
  };
  const load = jest.fn(async () => Object.assign(full, { memoryBytes: 0 }));
  const engine = new HighsOnDemand(load);
  const request = { name: "LP.SOLVE", args: [packGrid("min x; 3 x - 5 y = 1; int x, y")] };
  for (const loads of [1, 2]) {
    await expect(runJob("formula", request, engine)).rejects.toThrow(/ran out of memory. Give each whole variable/);
    expect(load).toHaveBeenCalledTimes(loads);
  }
});
