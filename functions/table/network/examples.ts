import type { Example } from "../../definition";

const _ = null;

// prettier-ignore
export const TRANSPORT_EXAMPLE: Example = {
  title: "Which plant should supply which store?",
  cells: [
    [_,         "York", "Hull", "Derby", "Bath", "Supply"],
    ["Leeds",   3,      6,      9,       20,     80],
    ["Bristol", 19,     21,     10,      2,      100],
    ["Stoke",   11,     12,     4,       "x",    30],
    ["Demand",  55,     70,     35,      40],
  ],
  formula: "=TRANSPORT(A1:E4, F2:F4, B5:E5)",
};
