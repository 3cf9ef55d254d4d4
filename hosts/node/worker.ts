import { parentPort } from "node:worker_threads";
import { HighsOnDemand } from "../../functions/runtime/environment";
import type { FormulaResult } from "../../functions/runtime/formula";
import { answer } from "../../functions/worker/answer";
import type { JobMessage, Reply } from "../../functions/worker/protocol";
import { buffersOf } from "../../src/cells/grid";

const engine = new HighsOnDemand(async () => (await import("highs")).default(), "Install Sheetplex again.");

parentPort?.on("message", (message: JobMessage) => {
  const handOver = (reply: Reply) =>
    message.kind === "formula" && reply.type === "result" ? buffersOf((reply.result as FormulaResult).grid) : [];
  void answer(message, engine, (reply) => parentPort?.postMessage(reply, handOver(reply)));
});
