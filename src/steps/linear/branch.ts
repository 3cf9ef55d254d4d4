/** Branch and bound as it is taught: depth first, on the first fractional variable, with every node's relaxation solved. */
import { withBounds } from "../../model/derived";
import { type LinearModel, withoutObjective } from "../../model/linear";
import { fractionText, isWhole, type Rational, toNumber } from "../../model/rational";
import { minimisingSign } from "../../model/status";
import { type ExactPlan, exactSimplex } from "../../solver/exact/simplex";
import { attainable } from "../../solver/solve-exactly";
import { StepLog } from "../trace";
import { type LinearStep, type LinearTrace, STEPS_CURE } from "./run";

export function branch(model: LinearModel): LinearTrace {
  const log = new StepLog<LinearStep>(STEPS_CURE);
  const root = exactSimplex(model, Infinity);
  const ray = root.status === "Unbounded" ? listing(model, "Along the ray", root.ray) : undefined;
  if (ray)
    log.add({
      reason:
        "The relaxation is unbounded, and so is the model if it has any whole plan. Look for one, with no objective",
    });
  const best = search(ray ? withoutObjective(model) : model, log);
  const { steps } = log;
  if (!best) {
    log.add({ reason: "Infeasible: every node is pruned, and none held a whole plan" });
    return { status: "Infeasible", steps };
  }
  const point = best.values;
  if (ray) {
    log.add({
      reason: "Unbounded: this plan is whole, and whole multiples of the ray keep it so",
      point,
      listings: [listing(model, "From", point), ray],
    });
    return { status: "Unbounded", steps };
  }
  log.add({
    reason: "Optimal: every node is pruned, so the best whole plan stands",
    point,
    listings: [listing(model, "Values", point)],
  });
  return { status: "Optimal", objective: best.objective, steps };
}

function listing(model: LinearModel, title: string, values: readonly Rational[]) {
  return { title, names: model.variableNames, values };
}

function search(model: LinearModel, log: StepLog<LinearStep>): ExactPlan | undefined {
  const waiting = [{ part: model, origin: "the relaxation" }];
  let best: ExactPlan | undefined;
  for (let number = 1, node = waiting.pop(); node; number++, node = waiting.pop()) {
    const { part } = node;
    const title = `Node ${number} (${node.origin})`;
    const solution = exactSimplex(part, Infinity);
    if (solution.status !== "Optimal") {
      log.add({ reason: `${title}: pruned, as it has no plan` });
      continue;
    }
    const { values, objective } = solution;
    const reach = attainable(model, objective);
    const bound = `bound ${fractionText(objective)}`;
    const j = values.findIndex((value, k) => model.integer[k] === 1 && !isWhole(value));
    let verdict: string;
    if (best && minimisingSign(model.sense) * reach.compare(best.objective) >= 0) {
      const rounded = reach.equals(objective) ? "" : `, so ${fractionText(reach)} at best for a whole plan`;
      verdict = `${bound}${rounded}; pruned, as it cannot beat ${fractionText(best.objective)}`;
    } else if (j < 0) {
      best = solution;
      verdict = `${bound}; pruned, as its plan is whole: the best so far`;
    } else {
      const [name, floor] = [model.variableNames[j], toNumber(values[j].floor())];
      const addChild = (lower: number, upper: number, bound: string) =>
        waiting.push({ part: withBounds(part, j, lower, upper), origin: `node ${number} with ${name} ${bound}` });
      addChild(floor + 1, part.upper[j], `>= ${floor + 1}`);
      addChild(part.lower[j], floor, `<= ${floor}`);
      verdict = `${bound}; branch on ${name} = ${fractionText(values[j])}`;
    }
    log.add({
      reason: `${title}: ${verdict}`,
      point: values,
      listings: [listing(model, "Values", values)],
    });
  }
  return best;
}
