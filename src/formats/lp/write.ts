import { type LinearModel, termsOf } from "../../model/linear";
import { portable } from "../portable";
import { safeNamer } from "../safe-names";

/** Readers limit the length of a line, the strictest to 255 characters. */
const WRAP_AT = 100;

/** The model in CPLEX's LP format. A constraint with two limits becomes two, since few readers take ranges. */
export function writeLp(original: LinearModel): string {
  const model = portable(original);
  const names = model.variableNames.map(safeNamer());
  const rowName = safeNamer();
  const term = ([j, value]: readonly [number, number]) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${names[j]}`;

  // Zero costs are written too, so that every variable is declared, in its own order.
  const objective = wrapped([`${rowName("objective")}:`, ...Array.from(model.costs, (cost, j) => term([j, cost]))]);
  const constraints = model.constraintNames.flatMap((name, i) => {
    const terms = termsOf(model, i).map(term);
    const left = terms.length > 0 ? terms : [term([0, 0])];
    return sidesOf(model.rowLower[i], model.rowUpper[i]).map((side) => wrapped([`${rowName(name)}:`, ...left, side]));
  });
  const bounds = names.flatMap((name, j) => boundOf(name, model.lower[j], model.upper[j]));
  const whole = names.filter((_, j) => model.integer[j]);
  return [
    model.sense === "max" ? "Maximize" : "Minimize",
    objective,
    "Subject To",
    ...(constraints.length > 0 ? constraints : [` always: ${term([0, 0])} >= 0`]),
    ...(bounds.length > 0 ? ["Bounds", ...bounds] : []),
    ...(whole.length > 0 ? ["General", wrapped(whole)] : []),
    "End\n",
  ].join("\n");
}

function sidesOf(lower: number, upper: number): string[] {
  if (lower === upper) return [`= ${lower}`];
  return [...(lower > -Infinity ? [`>= ${lower}`] : []), ...(upper < Infinity ? [`<= ${upper}`] : [])];
}

function boundOf(name: string, lower: number, upper: number): string[] {
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${lower > -Infinity ? lower : "-inf"} <= ${name} <= ${upper}`];
  if (lower === -Infinity) return [` ${name} free`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}

function wrapped(words: readonly string[]): string {
  const lines = [""];
  for (const word of words) {
    const last = lines[lines.length - 1];
    if (last !== "" && last.length + word.length >= WRAP_AT) lines.push(`   ${word}`);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.join("\n");
}
