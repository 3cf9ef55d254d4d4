import { evaluate } from "../../dist/node";

// Three of these do not fit in the cache together, so each new one is put in the memory of an old one.
const SIZE = 850;

/** The best pairing is the diagonal, which costs `price` a row. */
const table = (price) =>
  Array.from({ length: SIZE }, (_, row) => Array.from({ length: SIZE }, (_, column) => (row === column ? price : 99)));

const pricesPaid = async (price, options = {}) => {
  const pairs = await evaluate("ASSIGN", [table(price), "pairs"], options);
  return [...new Set(pairs.slice(1).map(([, , cost]) => cost))];
};

test("large arguments of one size never show each other's data, whether cached or new", async () => {
  const prices = [1, 2, 1, 3, 4, 3, 1, 5, 1, 2, 5, 4];
  const paid = [];
  for (const price of prices) paid.push(...(await pricesPaid(price)));
  expect(paid).toEqual(prices);
});

test("nor do they when they are sent at once, or after one was cancelled or refused", async () => {
  const call = new AbortController();
  const cancelled = pricesPaid(6, { signal: call.signal });
  const others = [7, 8, 9].map((price) => pricesPaid(price));
  call.abort();
  await expect(cancelled).rejects.toThrow(/cancelled/);
  await expect(evaluate("ASSIGN", [[...table(10), [{}]]])).rejects.toThrow(/is not a cell/);
  expect(await Promise.all([...others, pricesPaid(11), pricesPaid(12)])).toEqual([[7], [8], [9], [11], [12]]);
});
