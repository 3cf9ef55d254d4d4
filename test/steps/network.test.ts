import fc from "fast-check";
import { expectNear } from "../linear/models";
import { evaluate, inspect } from "../support/evaluate";

async function expectSameEnd([name, args], [solver, solverArgs]) {
  const [steps, solved] = [await evaluate(name, args), await evaluate(solver, solverArgs)];
  expect(steps[0][1]).toBe(solved[0][1]);
  if (solved[1][1] !== "") expectNear(steps[1][1], solved[1][1]);
  return steps;
}

const amount = fc.constantFrom(0, 5, 5, 10, 10, 15, 2.5, 0.1);

const tables = fc
  .tuple(fc.array(amount, { minLength: 1, maxLength: 4 }), fc.array(amount, { minLength: 1, maxLength: 5 }))
  .chain(([supply, demand]) => {
    const row = fc.array(fc.constantFrom(1, 2, 2, 3, 7, 0, -1, 4.5, "x"), {
      minLength: demand.length,
      maxLength: demand.length,
    });
    return fc
      .array(row, { minLength: supply.length, maxLength: supply.length })
      .map((costs) => [
        [[null, ...demand.map((_, j) => `To${j}`)], ...costs.map((line, i) => [`From${i}`, ...line])],
        supply.map((value) => [value]),
        [demand],
      ]);
  });

test.each(["northwest", "cheapest", "vogel"])(
  "the u-v method from %s ends where TRANSPORT does, and never goes uphill",
  async (start) => {
    await fc.assert(
      fc.asyncProperty(tables, fc.constantFrom(null, "max"), async (table, options) => {
        await expectSameEnd(["TRANSPORT.STEPS", [...table, start, options]], ["TRANSPORT", [...table, null, options]]);
        const { frames, graph } = (await inspect("TRANSPORT.STEPS", [...table, start, "decimals"])).view;
        const plans = frames.filter(({ cells }) => cells.at(-1)[0] === "Total cost");
        for (const { arcs } of plans)
          expect(arcs.filter((arc) => arc.amount !== undefined)).toHaveLength(graph.nodes.length - 1);
        const totals = plans.map(({ cells }) => cells.at(-1)[1]).filter((total) => typeof total === "number");
        expect(totals).toEqual([...totals].sort((a, b) => b - a));
      }),
    );
  },
);

const node = fc.constantFrom("A", "B", "C", "D", "E");
const networks = (weight) =>
  fc.array(fc.tuple(node, node, weight), { maxLength: 10 }).map((arcs) => [["A", "B", 4], ["D", "E", 3], ...arcs]);
const positive = fc.constantFrom(0, 1, 1, 2, 5, 0.1, 2.5);
const signed = fc.oneof(positive, positive, fc.constantFrom(-1, -2.5));
const ways = fc.constantFrom(null, null, "undirected");

test.each(["kruskal", "prim"])("%s ends where NET.TREE does", async (method) => {
  await fc.assert(
    fc.asyncProperty(networks(signed), (arcs) =>
      expectSameEnd(["NET.STEPS", [arcs, method]], ["NET.TREE", [arcs]]).then(Boolean),
    ),
  );
});

test.each([
  ["dijkstra", "NET.PATH", positive],
  ["floyd-warshall", "NET.PATH", signed],
  ["ford-fulkerson", "NET.MAXFLOW", fc.oneof(positive, positive, fc.constant("inf"))],
])("%s ends where %s does", async (method, solver, weight) => {
  await fc.assert(
    fc.asyncProperty(networks(weight), ways, async (arcs, options) => {
      await expectSameEnd(["NET.STEPS", [arcs, method, "A", "E", options]], [solver, [arcs, "A", "E", null, options]]);
    }),
  );
});

test("without an end, the methods for paths end where NET.DISTANCES does", async () => {
  await fc.assert(
    fc.asyncProperty(networks(signed), networks(positive), async (any, plain) => {
      await expectSameEnd(["NET.STEPS", [any, "floyd-warshall"]], ["NET.DISTANCES", [any]]);
      await expectSameEnd(["NET.STEPS", [plain, "dijkstra", "A"]], ["NET.DISTANCES", [plain, null, null, "A"]]);
    }),
  );
});

// prettier-ignore
describe("the report", () => {
  const textOf = async (name, ...args) => (await evaluate(name, args)).map((row) => row.join(" ").trim()).join("\n");
  const LOOP = [["a", "b", 1], ["b", "c", -3], ["c", "a", 1], ["c", "d", 1]];

  test("shows dummy lines, basic zeros, closed lanes and loops", async () => {
    const text = await textOf("TRANSPORT.STEPS", [[null, "P", "Q"], ["A", 5, 1], ["B", 2, "x"]], [[10], [15]], [[10, 10]]);
    for (const piece of ["a dummy destination", "B → P takes a basic zero", "Total cost 10 M + 50", "Loop A → Q (+), A → P (-), B → P (+), B → Q (-)"]) {
      expect(text).toContain(piece);
    }
  });

  test("names a negative cycle, and the minimum cut", async () => {
    expect(await textOf("NET.STEPS", LOOP, "floyd-warshall")).toContain("the cycle c → a → b → c has a negative length");
    expect(await textOf("NET.STEPS", [["s", "a", 5], ["a", "t", 1.5]], "ford-fulkerson", "s", "t")).toContain("Cut from To Flow Capacity\na t 3/2 3/2");
  });

  test.each([
    [/b → c has a negative length. Use "floyd-warshall"/, "NET.STEPS", LOOP, "dijkstra", "a"],
    [/The argument from is missing/, "NET.STEPS", LOOP, "dijkstra"],
    [/Nodes for worked steps: 32 is over the limit of 30/, "NET.STEPS", Array.from({ length: 31 }, (_, k) => [`n${k}`, `n${k + 1}`, 1]), "prim"],
    [/Arcs for worked steps: 901/, "NET.STEPS", Array(901).fill(["a", "b", 1]), "prim"],
    [/worked steps: 21 is over the limit of 20. Use TRANSPORT/, "TRANSPORT.STEPS", [Array(21).fill(1)], 21, [Array(21).fill(1)]],
  ])("refuses: %s", (message, name, ...args) => expect(evaluate(name, args)).rejects.toThrow(message));
});
