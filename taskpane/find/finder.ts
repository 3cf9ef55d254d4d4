import type { Area } from "../spreadsheet";
import { gapBetween, type Block, type Survey } from "./blocks";

/** A range, a name or a number. */
export type Argument = Area | string | number;

/** By the names of a function's parameters. */
export type Arguments = Readonly<Record<string, Argument | undefined>>;

/** Takes a table for a wizard's main one and picks out the ranges, or gives nothing if it cannot be that. */
export type Finder = (table: Block, others: readonly Block[]) => Arguments | undefined;

/** Tries the selected cells, then the table that they are in, then its neighbours. */
export function findArguments(finder: Finder, { selected, blocks }: Survey): Arguments | undefined {
  for (const table of selected ? [selected, ...blocks] : blocks) {
    const others = blocks
      .filter(({ area }) => gapBetween(area, table.area) > 0)
      .sort((a, b) => gapBetween(a.area, table.area) - gapBetween(b.area, table.area));
    const found = table.area.rows > 1 ? finder(table, others) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** For a function whose only range is the whole table. */
export function wholeTable(parameter: string, fits: (table: Block) => boolean): Finder {
  return (table) => (fits(table) ? { [parameter]: table.area } : undefined);
}
