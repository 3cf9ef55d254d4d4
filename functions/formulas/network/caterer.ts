import { readServices } from "../../../src/cells/read/network/planning";
import { AMOUNT, REQUIRED, type Role } from "../../../src/cells/read/roles";
import { periodNames } from "../../../src/cells/read/periods";
import { Vector } from "../../../src/cells/read/vector";
import { tieNote } from "../../../src/cells/report/network/flow-notes";
import { alongInput, bareMatrix } from "../../../src/cells/report/network/matrices";
import { type Schedule, scheduleTable, scheduleView } from "../../../src/cells/report/network/schedule";
import type { ScheduleView } from "../../../src/cells/report/network/views";
import type { Outcome } from "../../../src/cells/report/outcome";
import { checkFailed } from "../../../src/model/termination";
import { catererNetwork, type CatererPlan } from "../../../src/problems/caterer";
import type { SolvedFlow } from "../../../src/problems/transport";
import { tiesOf } from "../../../src/solver/network/alternatives";
import { solveFlow } from "../../../src/solver/network/min-cost-flow";
import { type Call, defineFunction } from "../../definition";
import { CATERER_EXAMPLE } from "./examples";

const PRICE: Role = { ...REQUIRED, nonNegative: true, cure: "Type the price of a new item, 0 or more." };

interface Rota extends CatererPlan {
  readonly solved: SolvedFlow;
  readonly schedule: Schedule;
  readonly along: "rows" | "columns";
}

function solve({ range, context }: Call): Outcome<Rota> {
  const needs = new Vector(range("demand"), { captions: ["demand"] });
  const price = new Vector(range("price"), { repeat: true, captions: ["purchase", "money"] });
  const axis = needs.ownAxis("period", price);
  const [demand, prices] = [needs.read(axis, AMOUNT), price.read(axis, PRICE)];
  const { services, names } = readServices(range("services"));
  const { network, planOf } = catererNetwork({ demand: demand.values, prices: prices.values, services });
  const plan = solveFlow(network, context.deadline);
  if (plan.status !== "Optimal")
    return plan.status === "Stopped" ? plan : checkFailed("new items can always be bought");

  const { purchases, sent } = planOf(plan);
  const periods = periodNames(demand.labels ?? prices.labels, purchases.length, needs.range.reading);
  const toServices = names.map(
    (name, k) => [name, purchases.map((_, period) => sent[period * names.length + k])] as const,
  );
  const schedule = { periods, demand: demand.values, series: [["Buy", purchases] as const, ...toServices] };
  return {
    status: "Optimal",
    objective: plan.objective,
    answer: { purchases, sent, schedule, solved: { network, plan }, along: needs.along },
  };
}

export const PLAN_CATERER = defineFunction<Rota, ScheduleView>({
  name: "PLAN.CATERER",
  help: "Plans when to buy reusable items, and when to send used ones for cleaning or repair, at least cost.",
  data: [
    { name: "demand", help: "How many items are needed in each period." },
    { name: "price", help: "The price of a new item: one number, or one for each period." },
    { name: "services", help: "For each service, the periods until an item can be used again, and the cost." },
  ],
  example: CATERER_EXAMPLE,
  solve,
  report: ({ schedule }) => scheduleTable(schedule),
  notes: ({ solved }) => tieNote(tiesOf(solved.network, solved.plan).otherPlans),
  parts: {
    purchases: {
      help: "How many to buy in each period, lined up with demand.",
      cells: ({ along, purchases }) => alongInput(along, purchases),
    },
    plan: {
      help: "How many to send after use: a row for each period, a column for each service.",
      cells: ({ sent, purchases }) => bareMatrix(sent, sent.length / purchases.length),
    },
  },
  view: ({ schedule }) => scheduleView("caterer", schedule),
});
