import fc from "fast-check";
import { casesOf, expectCase } from "../support/cases";
import { evaluate, testContext } from "../support/evaluate";
import { byLinearEngine, expectSame, flowOf } from "./as-linear";
import { column, leastOf, refusal, reportOf, smallNumber, sum, upTo } from "./formulas";
import { flowProblems, randomStream } from "./random-flows";

let context;
beforeAll(async () => (context = await testContext()));

const _ = null;
const NODES = 5;
const name = (node) => `n${node}`;
const arcsOf = (amount, maxLength = 12) =>
  fc.array(fc.tuple(fc.nat(NODES - 1), fc.nat(NODES - 1), amount), { maxLength, size: "max" });
/** Closed loops first, so that every node exists and they come in order. */
const listOf = (header, arcs, count = NODES) => [
  ["From", "To", ...header],
  ...upTo(count).map((node) => [name(node), name(node), "x"]),
  ...arcs.map(([from, to, ...amounts]) => [name(from), name(to), ...amounts]),
];
const doubled = (arcs) => [...arcs, ...arcs.map(([from, to, ...amounts]) => [to, from, ...amounts])];

test.each(casesOf("network"))("the case $id", (item) => expectCase(evaluate, item));

describe("NET.MINCOST", () => {
  test("agrees with a linear model, and its flows line up with the arcs", () =>
    fc.assert(
      fc.asyncProperty(flowProblems, fc.boolean(), async (given, twoWay) => {
        const undirected = twoWay && !given.minimums && given.costs.every((cost) => cost >= 0);
        const problem = { ...given, takesSurplus: undefined };
        const { nodeCount, from, to, costs, capacities, minimums, supply, demand } = problem;
        const arcs = [...costs].map((cost, a) => [from[a], to[a], cost, capacities[a], minimums?.[a]]);
        const nodes = [["Node", "Supply", "Demand"], ...upTo(nodeCount).map((v) => [name(v), supply[v], demand[v]])];
        const report = await reportOf(
          "NET.MINCOST",
          [listOf(["Cost", "Capacity", "Minimum"], arcs, nodeCount), nodes],
          undirected ? "undirected" : _,
        );
        expectSame(
          report,
          byLinearEngine(undirected ? flowOf(nodeCount, doubled(arcs), supply, demand) : problem, context),
        );
        if (report.objective === undefined) return;
        const flows = (await report.part("flows")).flat().slice(nodeCount);
        expect(sum(flows.map((flow, a) => Math.abs(flow) * costs[a]))).toBeCloseTo(report.objective, 9);
      }),
    ));

  const arcs = [
    ["From", "To", "Cost", "Capacity", "Minimum"],
    ["P", "H", 1, 20],
    ["H", "X", 2, 9],
    ["H", "Y", 3, 6],
    ["P", "X", 7],
  ];

  test("prices are per unit of supply, and reduced costs follow from them", async () => {
    const { part } = await reportOf("NET.MINCOST", [
      arcs,
      [
        ["P", 14],
        ["X", -5],
        ["Y", -4],
      ],
    ]);
    expect([await part("prices"), await part("reduced")]).toEqual([column([0, -1, -3, -4]), column([0, 0, 0, 4])]);
    expect((await part("nodes"))[1]).toEqual(["P", 9, 5, 0, 0, 0]);
    expect((await part("sensitivity"))[4]).toEqual(["P", "X", 0, 4, 7, 1e30, 4]);
  });

  test.each([
    ["Shortage", [], -9, "Short by 3 of 9: Y (3).\nThe bottleneck: H → Y (6) is full"],
    ["Infeasible", [["P", "Y", 9, _, 5]], -4, "The minimum on P → Y forces 5 into Y, where at most 4 can be used"],
    [
      "Infeasible",
      [["Z", "Y", 9, _, 2]],
      -4,
      "The minimum on Z → Y forces 2 out of Z, where at most 0 can be supplied",
    ],
    ["Unbounded", [["X", "P", -8]], -4, "The cycle P → X → P has a negative cost and no capacity"],
  ])("%s is explained in the user's labels", async (status, more, amount, note) => {
    expect(
      await reportOf("NET.MINCOST", [
        [...arcs, ...more],
        [
          ["P", 14],
          ["Y", amount],
        ],
      ]),
    ).toMatchObject({ status, notes: expect.stringContaining(note) });
  });

  test("a matrix gives flows as a matrix", async () => {
    expect(
      await evaluate("NET.MINCOST", [
        [
          [0, 1, 5],
          [_, 0, 1],
          [_, _, 0],
        ],
        [[4, 0, -3]],
        "flows",
      ]),
    ).toEqual([
      [0, 3, 0],
      [0, 0, 3],
      [0, 0, 0],
    ]);
  });
});

describe("NET.MAXFLOW", () => {
  test("equals the least cut, by enumeration, and its side is the smallest such", () =>
    fc.assert(
      fc.asyncProperty(
        arcsOf(fc.oneof(smallNumber(0, 9), fc.constantFrom(1 / 3, 2 / 7, Infinity))),
        fc.boolean(),
        fc.boolean(),
        async (arcs, undirected, several) => {
          const sources = several ? [0, 1] : [0];
          const sides = upTo(2 ** (NODES - 1))
            .map((set) => upTo(NODES).filter((v) => set & (1 << v)))
            .filter((side) => sources.every((v) => side.includes(v)));
          const capacity = (side) =>
            sum(
              (undirected ? doubled(arcs) : arcs)
                .filter(([u, v]) => side.includes(u) && !side.includes(v))
                .map((arc) => arc[2]),
            );
          const { least } = leastOf(sides.map(capacity));
          const report = await reportOf(
            "NET.MAXFLOW",
            [listOf(["Capacity"], arcs), [sources.map(name)], name(NODES - 1)],
            undirected ? "undirected" : _,
          );
          expectSame(report, least === Infinity ? { status: "Unbounded" } : { status: "Optimal", objective: least });
          if (least === Infinity) return;
          expect((await report.part("side")).flat()).toEqual(
            sides.find((side) => capacity(side) < least + 1e-9).map(name),
          );
          expect(sum((await report.part("cut")).slice(1).map((row) => row[2]))).toBeCloseTo(least, 9);
          const flows = (await report.part("flows")).flat().slice(NODES);
          expect(
            sum(arcs.map(([u, v], a) => flows[a] * (Number(v === NODES - 1) - Number(u === NODES - 1)))),
          ).toBeCloseTo(least, 9);
        },
      ),
    ));

  test.each([
    ["whole", Math.ceil],
    ["fractional", Math.sqrt],
  ])("agrees with NET.MINCOST on a larger network of %s capacities", async (_, shape) => {
    const random = randomStream(11);
    const node = () => Math.floor(random() * 300);
    const list = listOf(
      ["Capacity", "Cost"],
      upTo(2500).map((k) => [k % 20 ? node() : 0, k % 21 ? node() : 1, shape(random() * 40), 0]),
      300,
    );
    const { objective } = await reportOf("NET.MAXFLOW", [list, "n0", "n1"]);
    const nodes = await evaluate("NET.MINCOST", [
      list,
      [
        ["n0", "inf"],
        ["n1", -1e6],
      ],
      "nodes",
    ]);
    expect(objective).toBeCloseTo(nodes[2][3], 8);
  });

  test("notes a second way to carry the same flow, and refuses a node at both ends", async () => {
    const list = (capacity) => [
      ["a", "b", 3],
      ["b", "c", 2],
      ["b", "c", capacity],
    ];
    expect([
      (await reportOf("NET.MAXFLOW", [list(1), "a", "c"])).tied,
      (await reportOf("NET.MAXFLOW", [list(2), "a", "c"])).tied,
    ]).toEqual([false, true]);
    expect(await refusal("NET.MAXFLOW", [list(1), "a", [["c", "A"]]])).toContain('"a" is both a source and a sink');
  });
});

describe("NET.PATH and NET.DISTANCES", () => {
  /** The length of every path that visits no node twice, but for perhaps ending where it began. */
  const lengths = (arcs, from, to, seen = [from]) =>
    arcs
      .filter(([u]) => u === from)
      .flatMap(([, v, length]) =>
        v === to ? [length] : seen.includes(v) ? [] : lengths(arcs, v, to, [...seen, v]).map((rest) => length + rest),
      );
  const leads = (arcs, from, to) => from === to || lengths(arcs, from, to).length > 0;
  function shortest(arcs, from, to) {
    const onWay = upTo(NODES).filter((v) => leads(arcs, from, v) && leads(arcs, v, to));
    if (onWay.some((v) => leastOf(lengths(arcs, v, v)).least < -1e-9)) return { status: "Unbounded" };
    const { least, tied } = leastOf(from === to ? [0] : lengths(arcs, from, to));
    return least === Infinity ? { status: "Infeasible" } : { status: "Optimal", objective: least, tied };
  }
  const networks = fc.oneof(
    arcsOf(smallNumber(0, 4)),
    arcsOf(smallNumber(-2, 9)),
    arcsOf(fc.integer({ min: -2, max: 6 }).map((n) => n / 7)),
  );

  test("a path agrees with enumeration, on ties and negative cycles too", () =>
    fc.assert(
      fc.asyncProperty(networks, fc.nat(NODES - 1), fc.boolean(), async (arcs, to, undirected) => {
        const report = await reportOf(
          "NET.PATH",
          [listOf(["Length"], arcs), name(0), name(to)],
          undirected ? "undirected" : _,
        );
        const expected = shortest(undirected ? doubled(arcs) : arcs, 0, to);
        expectSame(report, expected);
        expect(report.tied).toBe(expected.tied ?? false);
      }),
    ));

  test("distances agree with enumeration, and previous leads back along them", () =>
    fc.assert(
      fc.asyncProperty(networks, async (arcs) => {
        const report = await reportOf("NET.DISTANCES", [listOf(["Length"], arcs)]);
        const expected = upTo(NODES).map((from) => upTo(NODES).map((to) => shortest(arcs, from, to)));
        if (expected.flat().some(({ status }) => status === "Unbounded"))
          return void expect(report.status).toBe("Unbounded");
        const [matrix, previous] = [await report.part("matrix"), await report.part("previous")];
        expect(matrix).toEqual(
          expected.map((row) =>
            row.map(({ objective }) => (objective === undefined ? "∞" : expect.closeTo(objective, 9))),
          ),
        );
        previous.forEach((row, from) =>
          row.forEach((before, to) => {
            if (from === to || matrix[from][to] === "∞") return void expect(before).toBe(from === to ? name(to) : "");
            expect(
              arcs.some(
                ([u, v, length]) =>
                  name(u) === before && v === to && Math.abs(matrix[from][u] + length - matrix[from][to]) < 1e-9,
              ),
            ).toBe(true);
          }),
        );
      }),
    ));

  test.each([
    ["random", (random) => 1 + Math.floor(random() * 99)],
    ["fractional", (random) => random()],
    ["mostly closed", (random) => (random() < 0.9 ? "x" : random())],
  ])("a large %s matrix agrees with Floyd and Warshall", async (_, length) => {
    const random = randomStream(4);
    const matrix = upTo(90).map((a) => upTo(90).map((b) => (a === b ? 0 : length(random))));
    const best = matrix.map((row) => row.map((cell) => (cell === "x" ? Infinity : cell)));
    for (const k of upTo(90))
      for (const row of best) row.forEach((direct, j) => (row[j] = Math.min(direct, row[k] + best[k][j])));
    const found = (await evaluate("NET.DISTANCES", [matrix, "matrix"])).flat();
    expect(best.flat().filter((distance, cell) => !(Math.abs(distance - found[cell]) < 1e-11))).toEqual([]);
  });

  test("decimals add up without noise, and a negative cycle is named", async () => {
    const list = [
      ["a", "b", 0.1],
      ["b", "c", 0.2],
    ];
    expect((await reportOf("NET.PATH", [list, "a", "c"])).body.pop()).toEqual(["b", "c", 0.2, 0.3]);
    expect((await reportOf("NET.PATH", [[...list, ["c", "a", -0.4]], "a", "c"])).notes).toContain(
      "a → b → c → a has length -0.1",
    );
  });

  test("a chain of 20,000 arcs needs no recursion", async () => {
    const chain = [["From", "To", "Capacity", "Length"], ...upTo(20_000).map((k) => [k, k + 1, 2, k % 2 ? -1 : 2])];
    expect(await evaluate("NET.PATH", [chain, 0, 20_000, "objective"])).toEqual([[10_000]]);
    expect(await evaluate("NET.MAXFLOW", [chain, 0, 20_000, "objective"])).toEqual([[2]]);
    expect(
      await evaluate("NET.MINCOST", [
        chain,
        [
          ["Node", "Amount"],
          [0, 2],
          [20_000, -2],
        ],
        "objective",
      ]),
    ).toEqual([[20_000]]);
  });

  test("a table of distances is fit for TRANSPORT and NET.TOUR, whatever its labels", async () => {
    const roads = [
      ["From", "To", "Km"],
      [1, 2, 4],
      [2, 3, 5],
      [2, 4, 1],
      [5, 6, 1],
    ];
    const table = await evaluate("NET.DISTANCES", [roads, "table", "undirected", [[1], [5]], [[3, 4, 6]]]);
    expect(table).toEqual([
      ["", 3, 4, 6],
      [1, 9, 5, "∞"],
      [5, "∞", "∞", 1],
    ]);
    expect(await evaluate("TRANSPORT", [table, [[9], [9]], [[1, 2, 3]], "objective"])).toEqual([[22]]);
    const star = await evaluate("NET.DISTANCES", [
      [
        ["hub", "a", 1],
        ["hub", "b", 2],
        ["hub", "c", 3],
      ],
      "table",
      "undirected",
    ]);
    expect(await evaluate("NET.TOUR", [star, "objective"])).toEqual([[12]]);
  });
});

describe("NET.TREE", () => {
  const islands = (edges) =>
    new Set(edges.reduce((of, [u, v]) => of.map((group) => (group === of[u] ? of[v] : group)), upTo(NODES))).size;

  test("agrees with enumeration, on ties and islands too", () =>
    fc.assert(
      fc.asyncProperty(arcsOf(smallNumber(-2, 5), 9), fc.constantFrom(1, -1), async (edges, sign) => {
        const count = islands(edges);
        const subsets = upTo(2 ** edges.length).map((set) => edges.filter((_, k) => set & (1 << k)));
        const forests = subsets.filter((subset) => subset.length === NODES - count && islands(subset) === count);
        const { least, tied } = leastOf(forests.map((forest) => sign * sum(forest.map((edge) => edge[2]))));
        const report = await reportOf("NET.TREE", [listOf(["Cost"], edges)], sign < 0 ? "max" : _);
        expectSame(report, { status: count > 1 ? "Shortage" : "Optimal", objective: sign * least });
        expect([report.tied, sum((await report.part("chosen")).flat())]).toEqual([tied, NODES - count]);
      }),
    ));

  test("a symmetric matrix and its triangle are the same edges", async () => {
    const [full, triangle] = [
      [
        [0, 1, 4],
        [1, 0, 2],
        [4, 2, 0],
      ],
      [
        [_, 1, 4],
        [_, _, 2],
        [_, _, _],
      ],
    ];
    const expected = {
      objective: 3,
      notes: "",
      body: [
        ["From", "To", "Cost"],
        [1, 2, 1],
        [2, 3, 2],
      ],
    };
    for (const matrix of [full, triangle]) expect(await reportOf("NET.TREE", [matrix])).toMatchObject(expected);
  });

  test("islands are named", async () => {
    expect(
      (
        await reportOf("NET.TREE", [
          [
            ["a", "b", 1],
            ["c", "d", 2],
          ],
        ])
      ).notes,
    ).toContain("2 islands, so each has its own tree: a and b; c and d.");
  });
});
