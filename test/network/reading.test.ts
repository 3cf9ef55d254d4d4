import fc from "fast-check";
import { NETWORK_FUNCTIONS } from "../../functions/table/network";
import { SheetplexError } from "../../src/model/errors";
import { evaluate, inspect, notesOf } from "../support/evaluate";
import { column, exactly, refusal, reportOf, smallNumber, upTo } from "./formulas";

const _ = null;
const ROADS = [
  ["a", "b", 1],
  ["b", "c", 2],
  ["a", "c", 7],
  ["c", "d", 4],
];
const NUMBERED = [
  [1, 2, 1],
  [2, 3, 2],
  [1, 3, 7],
  [3, 4, 4],
];
const HEADER = ["From", "To", "Cost"];
const transposed = (rows) => rows[0].map((_, k) => rows.map((row) => row[k]));
const asZeros = (rows) => {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => upTo(width).map((k) => row[k] ?? 0));
};

describe("a network is read from", () => {
  const matrix = [
    [0, 1, 7, _],
    [_, 0, 2, _],
    [_, _, 0, 4],
    [_, _, _, 0],
  ];
  const labelled = (names, corner = _) => [[corner, ...names], ...matrix.map((row, k) => [names[k], ...row])];

  test.each([
    ["a bare list", ROADS],
    ["a list of numbered nodes", NUMBERED],
    ["synonyms and units", [["Origin city", "Destination", "Travel time (min)"], ...ROADS]],
    ["columns in any order", [["km", "to_node", "FromNode"], ...ROADS.map((row) => [...row].reverse())]],
    ["headers of the user's own", [["Plant", "Store", "Freight"], ...ROADS]],
    ["headers that mean nothing here", [["u", "v", "w"], ...NUMBERED]],
    ["an index before own headers", [["#", "City 1", "City 2", "Miles"], ...NUMBERED.map((row, k) => [k + 1, ...row])]],
    [
      "a title, a date and margins",
      [[], [_, "Roads"], [_, "As of", 2026], [_, ...HEADER], ...ROADS.map((row) => [_, ...row, _]), []],
    ],
    ["blank columns between", ROADS.map(([from, to, cost]) => [from, _, to, _, cost])],
    ["a repeated header and a caption", [HEADER, ROADS[0], ["Southern roads"], HEADER, ...ROADS.slice(1)]],
    ["a total", [HEADER, ...ROADS, ["Total", _, 14]]],
    ["a total without a label", [HEADER, ...NUMBERED, [_, _, 14]]],
    ["a sheet made for Solver", [["Ship", ...HEADER, "Total cost"], ...ROADS.map((row) => [0, ...row, 0])]],
    ["a list that runs across", transposed([HEADER, ...ROADS])],
    [
      "dates as nodes",
      [HEADER, ...NUMBERED.map(([from, to, cost]) => [new Date(2027, 0, from), new Date(2027, 0, to), cost])],
    ],
    [
      "nodes called Source and Sink",
      [
        ["Source", "Sink", 9],
        ["Source", "b", 1],
        ["b", "c", 2],
        ["c", "Sink", 4],
      ],
    ],
    [
      "nodes called X, M and To",
      [
        ["X", "M", 1],
        ["M", "To", 2],
        ["To", "NA", 4],
      ],
    ],
    ["closed arcs", [HEADER, ["a", "d", "x"], ["a", "d", "inf"], ["a", "d", "-"], ...ROADS]],
    ["a bare matrix", matrix],
    ["a matrix with a blank diagonal and last row", matrix.map((row) => row.map((cell) => cell || _))],
    ["a labelled matrix", labelled(["a", "b", "c", "d"], "From / To")],
    ["a matrix from Start to End", labelled(["Start", "b", "c", "End"])],
    ["a matrix with a header only", [["a", "b", "c", "d"], ...matrix]],
    ["a matrix with row labels only", labelled(["a", "b", "c", "d"]).slice(1)],
    ["a matrix with its rows in another order", [0, 3, 1, 4, 2].map((k) => labelled(["a", "b", "c", "d"])[k])],
    ["a matrix with a title and a blank last row", [["Miles"], ...labelled(["a", "b", "c", "d"]).slice(0, -1), ["d"]]],
  ])("%s", async (_, arcs) => {
    const { objective, part } = await reportOf("NET.DISTANCES", [arcs]);
    expect([objective, (await part("matrix")).length]).toEqual([7, 4]);
  });

  test("whole columns", async () => {
    expect(await evaluate("NET.TREE", [[HEADER, ...ROADS].concat(Array(1_048_571).fill([_, _, _])), "chosen"])).toEqual(
      column([1, 1, 0, 1]),
    );
  });
});

describe("the user is told of", () => {
  test.each([
    ["a total", [HEADER, ...ROADS, ["Total", _, 14]], /row through Row 6, column 3 .* as totals/],
    ["numbers that are not used", [[...HEADER, "Lanes"], ...ROADS.map((row) => [...row, 2])], /\(Lanes\) is not used/],
    [
      "a guess at the cost column",
      [["From", "To", "Effort"], ...ROADS],
      /"Effort" of edges was read as each arc's cost/,
    ],
    ["a blank cost", [HEADER, ...ROADS, ["d", "e", _]], /blank cost is read as 0.*d → e/],
    [
      "a zero off the diagonal",
      [
        [0, 0, 1],
        [0, 0, 2],
        [1, 2, 0],
      ],
      /0 off the diagonal/,
    ],
    [
      "a matrix that is not symmetric",
      [
        [0, 3],
        [4, 0],
      ],
      /differs from its mirror image/,
    ],
  ])("%s", async (_, edges, note) => expect((await reportOf("NET.TREE", [edges])).notes).toMatch(note));
});

describe("what could be misread is refused", () => {
  const twoCosts = [
    ["From", "To", "Distance", "Time (h)"],
    ["a", "b", 5, 2],
  ];

  test.each([
    [twoCosts, _, 'more than one cost column: "Distance" and "Time (h)". Pick one with an option, as in cost=Time'],
    [twoCosts, "cost=Distanse", 'Did you mean "Distance"'],
    [NUMBERED.slice(0, 3), _, "could be a matrix or a list"],
    [
      [
        [_, 1, 2],
        [1, 0, 5],
        [2, 6, 0],
      ],
      _,
      "labels or nolabels",
    ],
    [[HEADER, ["a", _, 3], ...ROADS], _, "Row 2, column 2 of edges is blank. Name both ends"],
    [[HEADER, ...ROADS, [_, _, 99]], _, "Name both ends"],
    [[HEADER, ["a", "b", "tbd"]], _, '(a → b, Cost) holds "tbd"'],
    [[["a", "b", "tbd"], ...ROADS], _, 'holds "tbd"'],
    [[HEADER, ["a", "#REF!", 1]], _, "Mend the formula"],
    [[HEADER, ["a", "b", "2,400"]], _, "could be 2400 or 2.4"],
    [[["From", "To", "Capacity"], ...ROADS], _, "no column for each arc's cost"],
    [ROADS.map((row) => row.slice(0, 2)), _, "needs three columns"],
    [[HEADER], _, "lists no arcs"],
    [
      [
        [_, "a", "b", "c"],
        ["a", 0, 1, 2],
        ["b", 1, 0, 3],
        ["cc", 2, 3, 0],
      ],
      _,
      'a row for "cc" but no column. Did you mean "c"',
    ],
    [
      [
        [_, "a", "b", "c"],
        ["a", 0, 1, 2],
        ["b", 1, 0, 3],
      ],
      _,
      "must be square",
    ],
    [ROADS, "list, matrix", "contradict"],
  ])("%#", async (edges, options, message) =>
    expect(await refusal("NET.TREE", [edges, _, options])).toContain(message),
  );

  test("unless an option settles it", async () => {
    const objective = async (edges, options) => (await reportOf("NET.TREE", [edges], options)).objective;
    const square = NUMBERED.slice(0, 3);
    expect([
      await objective(twoCosts, "cost=time"),
      await objective(square, "list"),
      await objective(square, "matrix"),
    ]).toEqual([2, 3, 3]);
  });

  test("a minimum above the capacity", async () => {
    expect(await refusal("NET.MINCOST", [[["a", "b", 1, 4, 5]], [["a", 1]]])).toContain("can carry at most 4");
  });
});

describe("the amounts at nodes are read from", () => {
  test.each([
    [
      "names and amounts",
      [
        ["d", -3],
        ["a", 5],
      ],
    ],
    [
      "a header and a total",
      [
        ["Town", "Supply/Demand"],
        ["a", 5],
        ["d", -3],
        ["Total", 2],
      ],
    ],
    [
      "net demand",
      [
        ["Town", "Net demand"],
        ["a", -5],
        ["d", 3],
      ],
    ],
    [
      "two columns",
      [["Stocks"], ["Town", "Demand (t)", "Supply (t)"], ["A ", _, "5"], [], ["d", 3, _], ["Total", 3, 5]],
    ],
    [
      "two columns without a header",
      [
        ["a", 5, 0],
        ["d", 0, 3],
      ],
    ],
    [
      "two rows",
      [
        ["Town", "a", "d"],
        ["Supply", 5, _],
        ["Demand", _, 3],
      ],
    ],
    [
      "two columns without names",
      [
        ["Supply", "Demand"],
        [5, _],
        [_, _],
        [_, _],
        [_, 3],
      ],
    ],
    ["a bare row", [[5, 0, 0, -3]]],
  ])("%s", async (_, nodes) =>
    expect(await reportOf("NET.MINCOST", [ROADS, nodes])).toMatchObject({ status: "Optimal", objective: 21 }),
  );

  test.each([
    [
      [
        ["Node", "Supply", "Demand"],
        ["a", 5, _],
        ["dd", _, 3],
      ],
      'Did you mean "d"',
    ],
    [
      [
        ["a", 5],
        ["dd", -3],
      ],
      'Did you mean "d"',
    ],
    [
      [
        ["Node", "Supply", "Demand"],
        ["a", 5, _],
        ["A", _, 3],
      ],
      "twice",
    ],
    [
      [
        ["Node", "Supply", "Demand"],
        ["a", 5, _],
        ["d", _, -3],
      ],
      "Type 0 or more",
    ],
  ])("but not from %j", async (nodes, message) =>
    expect(await refusal("NET.MINCOST", [ROADS, nodes])).toContain(message),
  );
});

describe("where blanks arrive as 0 and the host cannot say which", () => {
  const source = { zerosMayBeBlank: true };

  test("titles, blank lines, node 0 and a diagonal cause no doubt", async () => {
    const list = [["Roads"], HEADER, [0, 1, 3], [], [1, 2, 0], [2, 0, 1]];
    expect(await evaluate("NET.PATH", [asZeros(list), 0, 2, "path"], source)).toEqual([[0, 1, 2]]);
    expect(
      await evaluate(
        "NET.PATH",
        [
          [
            [0, 3.5],
            [4, 0],
          ],
          1,
          2,
          "objective",
        ],
        source,
      ),
    ).toEqual([[3.5]]);
    expect(
      await evaluate(
        "NET.MAXFLOW",
        [
          [
            [0, 3, 0],
            [0, 0, 2],
            [0, 0, 0],
          ],
          1,
          3,
          "objective",
        ],
        source,
      ),
    ).toEqual([[2]]);
  });

  test.each([
    [
      "NET.PATH",
      [
        [
          [0, 3, 0],
          [1, 0, 2],
          [1, 1, 0],
        ],
        1,
        3,
      ],
    ],
    [
      "NET.MAXFLOW",
      [
        [
          ["a", "b", 0],
          ["b", "c", 4],
        ],
        "a",
        "c",
      ],
    ],
    [
      "TRANSPORT",
      [
        [
          [4, 0],
          [5, 6],
        ],
        [[5], [5]],
        [[3, 3]],
      ],
    ],
  ])("%s notes a 0 that could be a closed route or no limit, and refuses a bare part", async (name, data) => {
    expect(notesOf(await evaluate(name, data, source))[0]).toContain("arrived as 0");
    expect(await refusal(name, [...data, "objective"], source)).toContain("arrived as 0");
    expect(await evaluate(name, [...data, "objective", "zeros"], source)).toEqual(
      await evaluate(name, [...data, "objective"]),
    );
  });
});

test("harmless changes of layout and spelling never change a result", () => {
  const arcs = fc.array(fc.tuple(fc.nat(4), fc.nat(4), smallNumber(1, 9), fc.option(smallNumber(1, 9))), {
    minLength: 1,
    maxLength: 9,
  });
  const headers = fc.tuple(
    fc.constantFrom("From", "ORIGIN", "source node"),
    fc.constantFrom("To", "Destination", " target"),
    fc.constantFrom("Cost", "Distance (km)", "Unit cost, $"),
    fc.constantFrom("Capacity", "Max load", "Upper bound"),
  );
  const layouts = fc.record({
    headers,
    order: fc.shuffledSubarray([2, 3], { minLength: 2 }),
    late: fc.boolean(),
    title: fc.boolean(),
    total: fc.boolean(),
    margin: fc.nat(2),
    gap: fc.nat(9),
    text: fc.boolean(),
    blank: fc.constantFrom(_, "", " "),
  });
  return fc.assert(
    fc.asyncProperty(arcs, layouts, async (given, { headers, order, late, title, total, margin, gap, text, blank }) => {
      const clean = given.map(([from, to, ...amounts]) => [`town ${from}`, `town ${to}`, ...amounts]);
      const spelt = clean.map(([from, to, ...amounts], k) => [
        from,
        k % 2 ? ` ${to.toUpperCase()}` : to,
        ...amounts.map((n) => (text && n ? `${n} €`.replace(".", ",") : n)),
      ]);
      spelt.splice(gap, 0, []);
      const rows = [headers, ...spelt, ...(total ? [["Total", _, 99, 99]] : [])].map((row) =>
        (late ? [...order, 0, 1] : [0, 1, ...order]).map((k) => row[k] ?? blank),
      );
      const messy = [...(title ? [["Our network"], []] : []), ...rows].map((row) => [
        ...Array(margin).fill(blank),
        ...row,
      ]);
      const nodes = [["Node", "Amount"], [clean[0][0], 5], ...(clean[0][1] === clean[0][0] ? [] : [[clean[0][1], -4]])];
      for (const [name, more, part] of [
        ["NET.MINCOST", [nodes], "flows"],
        ["NET.DISTANCES", [], "matrix"],
        ["NET.TREE", [], "chosen"],
      ]) {
        expect(await evaluate(name, [messy, ...more, part])).toEqual(await evaluate(name, [clean, ...more, part]));
      }
    }),
  );
});

test("any cells at all give a result or a clear error, in every function", () => {
  const words = [
    "From",
    "To",
    "Cost",
    "Capacity",
    "Minimum",
    "Total",
    "Supply",
    "Demand",
    "Name",
    "X",
    "Y",
    "a",
    "b",
    "c",
    "inf",
    "-inf",
    "-",
    "#N/A",
    "1,5",
    "2,400",
    "=A1",
    "__proto__",
  ];
  const cell = fc.oneof(
    { arbitrary: fc.integer({ min: -1, max: 4 }), weight: 6 },
    fc.constant(_),
    fc.constantFrom(...words),
    fc.constantFrom(0.5, 1e-9, 1e12, 1e29, 1e30, 5e-324, true),
  );
  const noise = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(exactly(width, cell), { minLength: 1, maxLength: 5 }));
  const [list, table, pairs] = [
    [HEADER, ...ROADS],
    [
      [1, 2],
      [3, 4],
    ],
    [
      ["a", 3],
      ["d", -2],
    ],
  ];
  const sound = {
    arcs: list,
    edges: list,
    places: [
      ["Name", "X", "Y"],
      ["a", 1, 2],
      ["b", 3, 1],
      ["c", 0, 0],
    ],
    costs: table,
    services: table,
    nodes: pairs,
    source: [["a"]],
    from: [["a"]],
    sink: [["d"]],
    to: [["d"]],
    holding: [[1]],
  };
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { maxLength: 3 });
  const damaged = (rows, changes) =>
    rows.map((row, r) =>
      row.map((old, c) => (changes.find(([i, j]) => i % rows.length === r && j % row.length === c) ?? [r, c, old])[2]),
    );
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...NETWORK_FUNCTIONS),
      fc.nat(),
      fc.oneof(
        noise.map((rows) => () => rows),
        damage.map((changes) => (rows) => damaged(rows, changes)),
      ),
      fc.boolean(),
      async ({ name, data, parts }, at, spoil, zerosMayBeBlank) => {
        const given = data.map((parameter) =>
          name === "KNAPSACK" && parameter.name === "capacity" ? [[4]] : (sound[parameter.name] ?? [[3, 4]]),
        );
        const args = given.map((rows, k) => (k === at % given.length ? spoil(rows) : rows));
        const unclear = /undefined|NaN|\[object|failed its check/;
        try {
          await inspect(name, args);
          for (const part of [_, ...Object.keys(parts)]) {
            const cells = (await evaluate(name, [...args, part], { zerosMayBeBlank })).flat();
            expect(
              cells.filter((value) =>
                typeof value === "number" ? !Number.isFinite(value) : /undefined|NaN|#NUM/.test(value),
              ),
            ).toEqual([]);
          }
        } catch (error) {
          if (!(error instanceof SheetplexError)) throw error;
          if (!args.flat(2).some((value) => [1e-9, 1e12, 1e29, 5e-324].includes(value)))
            expect(error.message).not.toMatch(unclear);
        }
      },
    ),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
