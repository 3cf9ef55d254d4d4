import { Book } from "../../src/workbook/formula/book";
import { MOST_NAME_DEPTH } from "../../src/workbook/formula/evaluate";
import { translate } from "../../src/workbook/translate";
import { savedModel, solved, workbookOf } from "../support/workbook";

describe("long chains", () => {
  const periods = (count, formula) => Array.from({ length: count }, (_, i) => formula(i + 1));
  const chained = (n) => (n === 1 ? "=A1-1" : `=B${n - 1}+A${n}-1`);

  test("10,000 cells deep are traced from their end", async () => {
    const book = workbookOf(
      { B1: periods(10_000, chained) },
      { max: "B10000", by: "A1:A10000", where: ["A1:A10000 <= 3"] },
    );
    expect(await solved(book)).toMatchObject({ status: "Optimal", objective: 20_000 });
  });

  test("that close on themselves are circular", async () => {
    const book = workbookOf({ B1: periods(500, (n) => `=B${(n % 500) + 1}+A1`) }, { max: "B1", by: "A1" });
    expect(await solved(book)).toMatchObject({ status: "Invalid", message: expect.stringContaining("circular") });
  });

  test.each([
    ["a stock carried over", chained],
    ["a running total", (n) => `=SUM(A$1:A${n})-${n}`],
  ])("with a constraint on every link of %s give a matrix that grows as the sheet does", async (_, formula) => {
    const model = { min: "C1", by: "A1:A4000", where: ["B1:B4000 >= 0"] };
    const book = workbookOf({ B1: periods(4000, formula), C1: "=SUM(A:A)+SUM(B:B)" }, model);
    expect(translate(new Book(book), savedModel(model)).model.matrix.values.length).toBeLessThan(20 * 4000);
    const { status, objective, values } = await solved(book);
    expect([status, objective, Object.values(values)]).toEqual(["Optimal", 4000, periods(4000, () => 1)]);
  });
});

test("names may not be defined in a circle, nor through too many others", async () => {
  const chain = (last) =>
    Object.fromEntries(
      Array.from({ length: MOST_NAME_DEPTH + 1 }, (_, i) => [`Step_${i}`, i < last ? `=Step_${i + 1}` : "=Plan!$A$1"]),
    );
  const statusWith = async (names) =>
    (await solved(workbookOf({ B1: "=Step_0" }, { min: "B1", by: "A1" }, { names }))).status;
  expect(
    await Promise.all([chain(MOST_NAME_DEPTH - 1), chain(MOST_NAME_DEPTH), { Step_0: "=Step_0" }].map(statusWith)),
  ).toEqual(["Optimal", "Invalid", "Invalid"]);
});
