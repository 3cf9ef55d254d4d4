// The three classic first plans. Each allocation crosses out exactly one line, so the plan is a basis even with zeros.
import { fractionText, isZero, type Rational } from "../../model/rational";
import { compareWithM, firstBest, minusWithM, textWithM, type WithM } from "../trace";
import { type Amounts, type BalancedTable, columnOf, laneName, rowOf } from "./table";

export const STARTS = ["northwest", "cheapest", "vogel"] as const;

export type Start = (typeof STARTS)[number];

/** Vogel's penalties, for the lines that are still open. */
export interface Penalties {
  readonly rows: readonly (WithM | undefined)[];
  readonly columns: readonly (WithM | undefined)[];
}

export interface Allocation {
  readonly kind: "allocation";
  readonly reason: string;
  readonly cell: number;
  readonly amounts: Amounts;
  readonly supplyLeft: readonly Rational[];
  readonly demandLeft: readonly Rational[];
  readonly penalties?: Penalties;
}

export function allocations(table: BalancedTable, start: Start): Allocation[] {
  const [supply, demand] = [[...table.supply], [...table.demand]];
  const amounts = new Map<number, Rational>();
  const steps: Allocation[] = [];
  for (let open = table.costs.map((_, cell) => cell); open.length > 0;) {
    const { cell, why, penalties } = choose(table, open, start);
    const [i, j] = [rowOf(table, cell), columnOf(table, cell)];
    const amount = supply[i].lt(demand[j]) ? supply[i] : demand[j];
    amounts.set(cell, amount);
    [supply[i], demand[j]] = [supply[i].sub(amount), demand[j].sub(amount)];
    const endsRow = isZero(supply[i]) && open.some((other) => rowOf(table, other) !== i);
    open = open.filter((other) => (endsRow ? rowOf(table, other) !== i : columnOf(table, other) !== j));
    const reason = `${why}: ${laneName(table, cell)} takes ${isZero(amount) ? "a basic zero" : fractionText(amount)}`;
    steps.push({
      kind: "allocation",
      reason,
      cell,
      amounts: new Map(amounts),
      supplyLeft: [...supply],
      demandLeft: [...demand],
      penalties,
    });
  }
  return steps;
}

function choose(
  table: BalancedTable,
  open: readonly number[],
  start: Start,
): { cell: number; why: string; penalties?: Penalties } {
  const cheapest = (cells: readonly number[]) =>
    firstBest(cells, (a, b) => compareWithM(table.costs[a], table.costs[b]) < 0) ?? open[0];
  if (start === "northwest") return { cell: open[0], why: "North-west corner" };
  if (start === "cheapest") return { cell: cheapest(open), why: "Cheapest open lane" };

  const linesOf = (names: readonly string[], lineOf: typeof rowOf) =>
    names.map((name, line) => {
      const cells = open.filter((cell) => lineOf(table, cell) === line);
      const [least, next] = cells.map((cell) => table.costs[cell]).sort(compareWithM);
      return { name, cells, penalty: cells.length > 1 ? minusWithM(next, least) : undefined };
    });
  const [rows, columns] = [linesOf(table.sources, rowOf), linesOf(table.destinations, columnOf)];
  const isLast = (lines: typeof rows) => lines.filter(({ cells }) => cells.length > 0).length === 1;
  const scored = [...rows, ...columns].flatMap(({ penalty, ...rest }) => (penalty ? [{ ...rest, penalty }] : []));
  const worst = firstBest(scored, (a, b) => compareWithM(a.penalty, b.penalty) > 0);
  if (!worst || isLast(rows) || isLast(columns)) return { cell: cheapest(open), why: "One line is left" };
  return {
    cell: cheapest(worst.cells),
    why: `${worst.name} has the largest penalty, ${textWithM(worst.penalty)}`,
    penalties: { rows: rows.map(({ penalty }) => penalty), columns: columns.map(({ penalty }) => penalty) },
  };
}
