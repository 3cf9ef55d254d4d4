import { type LinearModel, transposed } from "../../model/linear";
import { portable } from "../portable";
import { safeNamer } from "../safe-names";

/** The model as free MPS. Fields keep to their fixed columns wherever names and numbers are short enough. */
export function writeMps(original: LinearModel): string {
  const model = portable(original);
  const { rowLower, rowUpper } = model;
  const rowName = safeNamer();
  const objective = rowName("OBJ");
  const rows = model.constraintNames.map(rowName);
  const columns = model.variableNames.map(safeNamer());
  const types = rows.map((_, i) => rowType(rowLower[i], rowUpper[i]));
  const limits = rows.flatMap((row, i) => {
    const limit = types[i] === "G" ? rowLower[i] : rowUpper[i];
    return types[i] === "N" || limit === 0 ? [] : [line("", "RHS", row, limit)];
  });
  const ranges = rows.flatMap((row, i) =>
    types[i] === "L" && rowLower[i] > -Infinity ? [line("", "RANGE", row, rowUpper[i] - rowLower[i])] : [],
  );
  const bounds = columns.flatMap((column, j) => boundLines(column, model.lower[j], model.upper[j], model.integer[j]));
  return [
    "NAME          MODEL",
    ...(model.sense === "max" ? ["OBJSENSE", "    MAX"] : []),
    "ROWS",
    line("N", objective),
    ...rows.map((row, i) => line(types[i], row)),
    "COLUMNS",
    ...columnLines(model, columns, rows, objective),
    "RHS",
    ...limits,
    ...(ranges.length > 0 ? ["RANGES", ...ranges] : []),
    ...(bounds.length > 0 ? ["BOUNDS", ...bounds] : []),
    "ENDATA\n",
  ].join("\n");
}

function rowType(lower: number, upper: number): string {
  if (lower === upper) return "E";
  return upper < Infinity ? "L" : lower > -Infinity ? "G" : "N";
}

function columnLines(model: LinearModel, columns: string[], rows: string[], objective: string): string[] {
  const { starts, columns: rowOf, values } = transposed(model.matrix, columns.length);
  const marker = (word: string) => `${line("", "MARKER", "'MARKER'").padEnd(39)}'${word}'`;
  const lines: string[] = [];
  columns.forEach((column, j) => {
    if (model.integer[j] && !model.integer[j - 1]) lines.push(marker("INTORG"));
    if (model.costs[j] !== 0 || starts[j] === starts[j + 1]) lines.push(line("", column, objective, model.costs[j]));
    for (let k = starts[j]; k < starts[j + 1]; k++) lines.push(line("", column, rows[rowOf[k]], values[k]));
    if (model.integer[j] && !model.integer[j + 1]) lines.push(marker("INTEND"));
  });
  return lines;
}

/** Spells out each bound on whose default solvers disagree: a whole column's upper, and the lower under a negative. */
function boundLines(column: string, lower: number, upper: number, whole: number): string[] {
  const bound = (type: string, value?: number) => line(type, "BOUND", column, value);
  if (lower === upper) return [bound("FX", lower)];
  if (lower === -Infinity && upper === Infinity) return [bound("FR")];
  return [
    ...(lower === -Infinity ? [bound("MI")] : lower !== 0 || upper < 0 ? [bound("LO", lower)] : []),
    ...(upper < Infinity ? [bound("UP", upper)] : whole ? [bound("PL")] : []),
  ];
}

function line(type: string, first: string, second = "", value?: number): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value ?? ""}`.trimEnd();
}
