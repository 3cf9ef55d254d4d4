// Google starts the script afresh for every formula, so each call here has a process of its own, with nothing compiled.

import { execFileSync } from "node:child_process";
import { defineItem, type Timed } from "../support/item";
import { between } from "../support/random";

/** Loads the built script in a bare context and calls LP_SOLVE. Starting Node and reading the file are not timed. */
const COLD_CALL = `
  const source = require("node:fs").readFileSync("dist/sheets/Code.js", "utf8");
  const vm = require("node:vm");
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const script = vm.createContext({});
  vm.runInContext(source, script);
  Promise.resolve(script.LP_SOLVE(JSON.parse(process.argv[1]))).then((report) => {
    const { user, system } = process.cpuUsage(usage);
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ answer: report[1][1], seconds, cpuSeconds: (user + system) / 1e6 }));
  });`;

function coldCall(model: readonly (readonly (string | number)[])[]): Timed {
  return JSON.parse(execFileSync(process.execPath, ["-e", COLD_CALL, JSON.stringify(model)], { encoding: "utf8" }));
}

/** At any whole scale its best plan is whole, so asking for integers changes the engine and not the answer. */
const farm = (scale: number) => [
  ["", "Beets", "Wheat", "", ""],
  ["Maximize", 100, 250, "", ""],
  ["Land", 1, 1, "<=", 40 * scale],
  ["Money", 40, 120, "<=", 2400 * scale],
  ["Days", 6, 12, "<=", 312 * scale],
];

export const items = [
  defineItem<number>({
    name: "cold call, the farm model",
    make: (random) => between(random, 1, 100),
    ours: (scale) => coldCall(farm(scale)),
    peers: [
      {
        name: "a cold call with HiGHS",
        target: 0.5,
        run: (scale) => coldCall([...farm(scale), ["Type", "int", "int", "", ""]]),
      },
    ],
  }),
];
