/** The u-v method, or transportation simplex (Dantzig 1951), from one of the classic first plans. */
import { requireWithin } from "../../model/limits";
import { indicesWhere } from "../../model/network";
import { fractionText, isZero, rational, type Rational, sum, ZERO } from "../../model/rational";
import { listed } from "../../model/wording";
import { compareWithM, firstBest, minusWithM, StepLog, textWithM, type Trace, type WithM, withoutM } from "../trace";
import { type Allocation, allocations, type Start } from "./start";
import { type Amounts, type BalancedTable, columnOf, laneName, rowOf } from "./table";

/** Sources, and as many destinations. */
const MOST_STEP_LINES = 20;

const CURE = "Use TRANSPORT.";

export interface PricedPlan {
  readonly kind: "plan";
  readonly reason: string;
  readonly amounts: Amounts;
  readonly u: readonly WithM[];
  readonly v: readonly WithM[];
  readonly reduced: readonly WithM[];
  readonly total: WithM;
  /** The entering cell, then cells that lose and gain in turn. Absent at the optimum. */
  readonly loop?: readonly number[];
}

export type TransportStep =
  | { readonly kind: "costs"; readonly reason: string }
  | Allocation
  | PricedPlan
  /** With another optimal plan, if there is one. */
  | { readonly kind: "end"; readonly reason: string; readonly amounts: Amounts; readonly other?: Amounts };

export function requireSmallTable(sources: number, destinations: number): void {
  requireWithin(MOST_STEP_LINES, Math.max(sources, destinations), "Sources or destinations for worked steps", CURE);
}

/** The objective is the least cost of the lanes that are open. */
export function transportSteps(table: BalancedTable, start: Start): Trace<TransportStep> {
  const log = new StepLog<TransportStep>(CURE);
  log.add({ kind: "costs", reason: describe(table) });
  let amounts: Amounts = new Map();
  for (const step of allocations(table, start)) {
    log.add(step);
    amounts = step.amounts;
  }
  const seen = new Set<string>();
  for (let reason = "First plan: u + v equals the cost in every basic cell", byIndex = false; ;) {
    if (seen.size === seen.add([...amounts.keys()].sort().join()).size && !byIndex) {
      byIndex = true;
      reason += ". This basis has come up before, so Bland's rule takes over to end the cycle";
    }
    const plan = priced(table, amounts);
    const gaining = indicesWhere(table.costs.length, (cell) => compareWithM(plan.reduced[cell], withoutM(ZERO)) < 0);
    const entering = firstBest(gaining, (a, b) => !byIndex && compareWithM(plan.reduced[a], plan.reduced[b]) < 0);
    const loop = entering === undefined ? undefined : loopOf(table, amounts, entering);
    log.add({ kind: "plan", reason, ...plan, loop });
    if (!loop) return conclude(table, plan, log);
    const { moved, leaving, by } = shifted(amounts, loop);
    amounts = moved;
    reason =
      `${laneName(table, loop[0])} enters, ${laneName(table, leaving)} leaves: ` +
      `reduced cost ${textWithM(plan.reduced[loop[0]])}, and ${fractionText(by)} moves round the loop`;
  }
}

function describe({ dummy, supply, demand, costs }: BalancedTable): string {
  const lines = dummy === "source" ? supply : demand;
  const difference = fractionText(lines[lines.length - 1]);
  const balance = dummy
    ? `The totals differ by ${difference}, which a dummy ${dummy} takes up at no cost`
    : "Supply equals demand";
  return balance + (costs.some(({ m }) => !isZero(m)) ? ". A closed lane costs M, more than anything else" : "");
}

type Prices = Omit<PricedPlan, "kind" | "reason" | "loop">;

function priced(table: BalancedTable, amounts: Amounts): Prices {
  const [u, v]: WithM[][] = [[withoutM(ZERO)], []];
  for (let waiting = [...amounts.keys()]; waiting.length > 0;) {
    waiting = waiting.filter((cell) => {
      const [i, j] = [rowOf(table, cell), columnOf(table, cell)];
      if (i in u) v[j] = minusWithM(table.costs[cell], u[i]);
      else if (j in v) u[i] = minusWithM(table.costs[cell], v[j]);
      return !(i in u);
    });
  }
  const reduced = table.costs.map((cost, cell) =>
    minusWithM(minusWithM(cost, u[rowOf(table, cell)]), v[columnOf(table, cell)]),
  );
  const totalOf = (part: keyof WithM) => sum([...amounts].map(([cell, amount]) => table.costs[cell][part].mul(amount)));
  return { amounts, u, v, reduced, total: { m: totalOf("m"), rest: totalOf("rest") } };
}

/** Strips away the cells that are alone in their row or column. What is left is the loop, walked along a row first. */
function loopOf(table: BalancedTable, amounts: Amounts, entering: number): number[] {
  let cells = [entering, ...amounts.keys()];
  const partner = (cell: number, lineOf: typeof rowOf) =>
    cells.find((other) => other !== cell && lineOf(table, other) === lineOf(table, cell));
  for (let count = 0; count !== cells.length;) {
    count = cells.length;
    cells = cells.filter((cell) => partner(cell, rowOf) !== undefined && partner(cell, columnOf) !== undefined);
  }
  const loop = [entering];
  while (loop.length < cells.length)
    loop.push(partner(loop[loop.length - 1], loop.length % 2 === 1 ? rowOf : columnOf) ?? entering);
  return loop;
}

function shifted(amounts: Amounts, loop: readonly number[]): { moved: Amounts; leaving: number; by: Rational } {
  const amountOf = (cell: number) => amounts.get(cell) ?? ZERO;
  const [leaving] = loop.filter((_, k) => k % 2 === 1).sort((a, b) => amountOf(a).compare(amountOf(b)) || a - b);
  const by = amountOf(leaving);
  const moved = new Map(amounts);
  loop.forEach((cell, k) => moved.set(cell, amountOf(cell).add(by.mul(rational(k % 2 === 0 ? 1 : -1)))));
  moved.delete(leaving);
  return { moved, leaving, by };
}

function conclude(
  table: BalancedTable,
  { amounts, reduced, total }: Prices,
  log: StepLog<TransportStep>,
): Trace<TransportStep> {
  const isUnserved = (cell: number) =>
    !isZero(table.costs[cell].m) || (table.dummy === "source" && rowOf(table, cell) === table.supply.length - 1);
  const short = [...amounts].filter(([cell, amount]) => isUnserved(cell) && !isZero(amount)).sort(([a], [b]) => a - b);
  const ties = indicesWhere(
    reduced.length,
    (cell) => !amounts.has(cell) && compareWithM(reduced[cell], withoutM(ZERO)) === 0 && isZero(table.costs[cell].m),
  );
  const other = ties
    .map((cell) => ({ cell, ...shifted(amounts, loopOf(table, amounts, cell)) }))
    .find(({ by }) => !isZero(by));

  const status = short.length > 0 ? "Shortage" : "Optimal";
  const sentences = [`${status}: no reduced cost is negative, so u and v prove this plan the cheapest`];
  if (short.length > 0) {
    const lanes = short.map(([cell, amount]) => `${fractionText(amount)} on ${laneName(table, cell)}`);
    sentences.push(`What stays on a dummy or closed lane is not delivered: ${listed(lanes)}`);
  }
  if (other) sentences.push(`${laneName(table, other.cell)} has a reduced cost of 0, which gives another optimal plan`);
  else if (ties.length > 0) sentences.push("A reduced cost is 0, so other optimal plans may exist");
  log.add({ kind: "end", reason: sentences.join(". "), amounts, other: other?.moved });
  return { status, objective: total.rest, steps: log.steps };
}
