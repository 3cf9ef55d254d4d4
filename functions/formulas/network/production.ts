import { hasProducts, LOT_RULES, readLots } from "../../../src/cells/read/network/lots";
import { readHolding, UNIT_COST } from "../../../src/cells/read/network/planning";
import { AMOUNT, CAPACITY } from "../../../src/cells/read/roles";
import { periodNames } from "../../../src/cells/read/periods";
import { Vector } from "../../../src/cells/read/vector";
import {
  bottleneckOf,
  capacityNote,
  shortByNote,
  tieNote,
  unmetOf,
} from "../../../src/cells/report/network/flow-notes";
import { withoutPlan } from "../../../src/cells/report/network/flow-outcome";
import { alongInput, bareMatrix } from "../../../src/cells/report/network/matrices";
import { type Schedule, scheduleTable, scheduleView } from "../../../src/cells/report/network/schedule";
import type { ScheduleView } from "../../../src/cells/report/network/views";
import type { Outcome } from "../../../src/cells/report/outcome";
import type { Cells } from "../../../src/cells/report/rows";
import { COSTS_HELP, costsTable, type Shown } from "../../../src/cells/report/rules/shown";
import { MOST_RESULT_CELLS, requireWithin } from "../../../src/model/limits";
import { productionNetwork, productionPlan, type ProductionPlan } from "../../../src/problems/production";
import type { CostSplit } from "../../../src/problems/rules/serving";
import type { SolvedFlow } from "../../../src/problems/transport";
import { tiesOf } from "../../../src/solver/network/alternatives";
import { solveFlow } from "../../../src/solver/network/min-cost-flow";
import { decimalDifference, decimalDot } from "../../../src/solver/network/whole-numbers";
import type { Call } from "../../definition";
import { PRODUCTION_EXAMPLE } from "./examples";
import { productionUnderRules } from "./lots";
import { defineWithRules } from "./with-rules";

interface Timetable extends ProductionPlan {
  readonly solved: SolvedFlow;
  readonly schedule: Schedule;
  readonly unmet: Float64Array;
  readonly split: CostSplit;
  readonly along: "rows" | "columns";
}

function solve({ range, optional, options, context }: Call): Outcome<Timetable | Shown<ScheduleView>> {
  const [setup, opening, safety, usage] = LOT_RULES.map(optional);
  const hasRules = [setup, opening, safety, usage, options.number("backlog")].some((rule) => rule !== undefined);
  const isTable = hasProducts(range("demand"), hasRules);
  if (hasRules || isTable) {
    const [demand, capacity, cost, holding] = ["demand", "capacity", "cost", "holding"].map(range);
    const ranges = { demand, capacity, cost, holding, setup, opening, safety, usage };
    return productionUnderRules(readLots(ranges, options, isTable), context);
  }

  const needs = new Vector(range("demand"), { captions: ["demand"] });
  const capacity = new Vector(range("capacity"), { repeat: true, captions: ["capacity", "upper"] });
  const cost = new Vector(range("cost"), { repeat: true, captions: ["money"] });
  const axis = needs.ownAxis("period", capacity, cost);
  const [demand, limits, costs] = [needs.read(axis, AMOUNT), capacity.read(axis, CAPACITY), cost.read(axis, UNIT_COST)];
  const holding = readHolding(range("holding"), axis, options.flag("rates"));
  const problem = { demand: demand.values, capacities: limits.values, costs: costs.values, holding };
  const periods = periodNames(
    demand.labels ?? limits.labels ?? costs.labels,
    demand.values.length,
    needs.range.reading,
  );
  const network = productionNetwork(problem);
  const plan = solveFlow(network, context.deadline);
  if (!("flows" in plan)) return withoutPlan({ network, plan }, [...periods, ...periods]);

  const solved = { network, plan };
  const made = productionPlan(problem, network, plan);
  const unmet = unmetOf(solved).subarray(periods.length);
  const series = [
    ["Production", made.production],
    ["Stock", made.stock],
    ["Unmet", unmet],
  ] as const;
  const schedule = { periods, demand: demand.values, series: series.slice(0, plan.bottleneck ? 3 : 2) };
  const full = bottleneckOf(solved).sources;
  const notes = plan.bottleneck ? [shortByNote(periods, unmet, demand.values), capacityNote(periods, full)] : [];
  const making = decimalDot(costs.values, made.production);
  const split: CostSplit = [
    ["Production", making],
    ["Holding", decimalDifference(plan.objective, making)],
  ];
  return {
    status: plan.status,
    objective: plan.objective,
    answer: { ...made, solved, schedule, unmet, split, along: needs.along },
    notes,
  };
}

function planMatrix({ batches, production: { length } }: Timetable): Cells {
  requireWithin(MOST_RESULT_CELLS, length * length, "Cells in one result", 'Ask for "production" and "stock".');
  const cells = new Float64Array(length * length);
  for (const { made, used, amount } of batches) cells[made * length + used] = amount;
  return bareMatrix(cells, length);
}

export const PLAN_PRODUCTION = defineWithRules<Timetable, ScheduleView>({
  name: "PLAN.PRODUCTION",
  help: "Plans how much to make and to hold in each period, at least cost.",
  data: [
    { name: "demand", help: "What is needed in each period, or a table of products by periods." },
    { name: "capacity", help: "The most that can be made in each period, or one number for all. A blank is no limit." },
    { name: "cost", help: "The cost of making a unit in each period, or one number for all." },
    {
      name: "holding",
      help: "One number: the cost per period held. Several: the whole cost of holding 1, 2, 3… periods.",
    },
  ],
  more: [
    { name: "setup", help: "The cost of each period in which a product is made." },
    { name: "opening", help: "The stock at the start." },
    { name: "safety", help: "The least stock at the end of each period." },
    { name: "usage", help: "What a unit takes of the capacity. The default is 1." },
  ],
  options: [
    { name: "rates", kind: "flag", help: "holding gives each period's own rate, for stock at its end." },
    { name: "backlog", kind: "number", least: 0, help: "Allows late delivery, at this cost per unit and period." },
  ],
  example: PRODUCTION_EXAMPLE,
  solve,
  report: ({ schedule }) => scheduleTable(schedule),
  notes: ({ solved }) => tieNote(tiesOf(solved.network, solved.plan).otherPlans),
  parts: {
    production: {
      help: "What to make in each period, lined up with demand.",
      cells: ({ along, production }) => alongInput(along, production),
    },
    stock: { help: "What is held at the end of each period.", cells: ({ along, stock }) => alongInput(along, stock) },
    unmet: { help: "What each period lacks.", cells: ({ along, unmet }) => alongInput(along, unmet) },
    plan: { help: "The amount made in each row's period and used in each column's.", cells: planMatrix },
    late: {
      help: "What is still owed at the end of each period.",
      cells: ({ along, stock }) => alongInput(along, new Float64Array(stock.length)),
    },
    costs: { help: COSTS_HELP, cells: ({ split }) => costsTable(split) },
  },
  view: ({ schedule }) => scheduleView("production", schedule),
});
