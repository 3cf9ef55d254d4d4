import { parentPort } from "node:worker_threads";
import type { FormulaRequest } from "../../functions/runtime/call";
import { HighsOnDemand } from "../../functions/runtime/environment";
import { answer } from "../../functions/worker/answer";
import type { JobMessage, Reply } from "../../functions/worker/protocol";
import { recycle, takenOver } from "./large-arguments";

const engine = new HighsOnDemand(async () => (await import("highs")).default(), "Install Sheetplex again.");

const reply = (message: Reply) => parentPort?.postMessage(message);

parentPort?.on("message", (message: JobMessage) => {
  if (message.kind !== "formula") return void answer(message, engine, reply);
  const { name, args } = message.request as FormulaRequest;
  void answer(
    { ...message, request: { name, args: args.map((arg) => arg && takenOver(arg)) } },
    engine,
    reply,
    recycle,
  );
});
