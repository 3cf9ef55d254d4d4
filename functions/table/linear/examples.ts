import type { Example } from "../../definition";

const _ = null;

export const FARM: Example["cells"] = [
  [_, "Beets", "Wheat", _, _],
  ["Maximize", 100, 250, _, _],
  ["Land", 1, 1, "<=", 40],
  ["Money", 40, 120, "<=", 2400],
  ["Days", 6, 12, "<=", 312],
];
