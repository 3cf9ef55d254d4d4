import { endlessModel } from "../support/models";

/** Fill seven bins as full as can be: plans are found at once, and the proof never. */
export function hardModel() {
  const [names, , ...rest] = endlessModel();
  const limits = rest.slice(0, -1).map((row) => row.map((cell) => (cell === "=" ? "<=" : cell)));
  const gains = names.slice(1, -2).map((_, j) => limits.reduce((sum, row) => sum + row[j + 1], 0));
  return { gains, limits, block: [names, ["Maximize", ...gains], ...limits, rest.at(-1)] };
}
