import type { CostMatrix } from "../../../model/network";
import type { TransportProblem } from "../../../problems/transport";
import type { Label } from "../axis";
import type { Range } from "../range";
import { AMOUNT, CAPACITY, type Role, ROUTE_COST, SUPPLY } from "../roles";
import { namesOf, readTable, readTableLike, type Table } from "../table";
import { readNumber, Vector } from "../vector";

export interface TransportRanges {
  readonly costs: Range;
  readonly supply: Range;
  readonly demand: Range;
  readonly capacity?: Range;
}

/** A transport table as the sheet has it, before any option says what to do with it. */
export interface TransportData extends Pick<TransportProblem, "costs" | "capacities" | "supply" | "demand"> {
  readonly sources: readonly Label[];
  readonly destinations: readonly Label[];
}

/** A supply that must be shipped whole, or written out in a tableau, cannot be endless. */
export const FINITE_SUPPLY: Role = { ...AMOUNT, cure: "Type 0 or more: here a supply cannot be endless." };

export function readTransport(ranges: TransportRanges, supplyRole = SUPPLY): TransportData {
  const [rows, columns] = [new Vector(ranges.supply), new Vector(ranges.demand)];
  const table = readTable(ranges.costs, ROUTE_COST, { rows, columns });
  const supply = rows.read(table.rows, supplyRole);
  const demand = columns.read(table.columns, AMOUNT);
  return {
    costs: matrixOf(table),
    capacities: ranges.capacity && readLaneCapacities(ranges.capacity, table),
    supply: supply.values,
    demand: demand.values,
    sources: namesOf(supply.labels, supply.values.length, "Source "),
    destinations: namesOf(demand.labels, demand.values.length, "Destination "),
  };
}

export function matrixOf({ rows, columns, values }: Table): CostMatrix {
  return { rows: rows.positions.length, columns: columns.positions.length, values };
}

/** A table shaped like the costs, or one number for every lane. */
function readLaneCapacities(range: Range, costs: Table): Float64Array {
  if (range.rows * range.columns > 1) return readTableLike(range, CAPACITY, costs).values;
  return new Float64Array(costs.values.length).fill(readNumber(range, CAPACITY));
}
