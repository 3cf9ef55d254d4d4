// After each fault the formula gets a clear error, and the next one works.
import { eventually, startBrowser } from "../support/browser";
import { endlessModel, FARM, INTEGER_FARM } from "../support/models";
import { Excel } from "../support/office/excel";

let browser, excel;

beforeAll(async () => void (browser = await startBrowser()));

afterEach(() => excel.page.context().close());

afterAll(() => browser?.close());

const open = async (prepare?) => (excel = await Excel.open(browser, { prepare }));
const objectiveOf = (model) => excel.call("LP.SOLVE", excel.place(model), "objective");
const unavailable = (words) => ({ code: "#N/A", message: expect.stringMatching(words) });

/** Spoils one request for a file. Later ones are served. */
const spoilOnce = (file, spoil) => excel.page.context().route(file, spoil, { times: 1 });

test("a cancelled solve ends its worker, and the formula waiting behind it is answered", async () => {
  await open();
  const [endless, waiting] = await excel.recalculate([
    ["LP.SOLVE", excel.place(endlessModel()), null, "time=600"],
    ["LP.SOLVE", excel.place(INTEGER_FARM), "objective"],
  ]);
  await eventually(() => expect(excel.page.requests).toContain("highs.wasm"));
  const [first] = excel.page.workers();
  await endless.cancel();
  expect(await endless.result).toEqual(unavailable(/cancelled/));
  expect(await waiting.result).toEqual([[5500]]);
  await eventually(() => expect(excel.page.workers()).not.toContain(first));
  expect(excel.page.requests.filter((file) => file === "highs.wasm")).toHaveLength(1);
});

test("a worker that dies", async () => {
  await open();
  await objectiveOf(FARM);
  await excel.page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error("out of order");
    };
  });
  expect(await objectiveOf(FARM)).toEqual(unavailable(/stopped unexpectedly.*out of order.*Recalculate/));
  expect(await objectiveOf(FARM)).toEqual([[5500]]);
});

test.each([
  ["cannot be fetched", (route) => route.abort()],
  ["is missing", (route) => route.fulfill({ status: 404 })],
  ["is a sign-in page", (route) => route.fulfill({ body: "<html>" })],
])("WebAssembly that %s", async (_, spoil) => {
  await open();
  await spoilOnce(/highs\.wasm/, spoil);
  expect(await objectiveOf(INTEGER_FARM)).toEqual(unavailable(/could not start.*Recalculate/));
  expect(await objectiveOf(FARM)).toEqual([[5500]]);
  expect(await objectiveOf(INTEGER_FARM)).toEqual([[5500]]);
});

test("WebAssembly that runs out of memory as it starts", async () => {
  await open();
  await objectiveOf(FARM);
  await excel.page.workers()[0].evaluate(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = () => {
      WebAssembly.instantiate = instantiate;
      return Promise.reject(new RangeError("Out of memory"));
    };
  });
  expect(await objectiveOf(INTEGER_FARM)).toEqual(unavailable(/could not start \(Out of memory\)/));
  expect(await objectiveOf(INTEGER_FARM)).toEqual([[5500]]);
});

test("without workers the page itself solves", async () => {
  await open((page) => page.addInitScript(() => delete window.Worker));
  expect(await objectiveOf(INTEGER_FARM)).toEqual([[5500]]);
  expect(excel.page.workers()).toEqual([]);
  expect(excel.page.problems).toEqual([]);
});

test("a worker that fails to load gives way to the page", async () => {
  await open();
  await spoilOnce(/solver\.js/, (route) => route.fulfill({ status: 403 }));
  expect(await objectiveOf(FARM)).toEqual([[5500]]);
  expect(await excel.page.evaluate(() => "sheetplexOnThisThread" in window)).toBe(true);
});

test("a solver that cannot be fetched at all", async () => {
  await open();
  await excel.page.context().route(/solver\.js/, (route) => route.abort(), { times: 2 });
  expect(await objectiveOf(FARM)).toEqual(unavailable(/could not be loaded/));
  expect(await objectiveOf(FARM)).toEqual([[5500]]);
});

test("formulas work even if the pane cannot load", async () => {
  await open((page) => page.route(/chunks\//, (route) => route.abort()));
  expect(await excel.page.textContent("#pane")).toMatch(/could not load/);
  expect(await objectiveOf(FARM)).toEqual([[5500]]);
});
