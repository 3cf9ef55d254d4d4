import { parentPort } from "node:worker_threads";
import { HighsOnDemand } from "../../functions/runtime/environment";
import { answer } from "../../functions/worker/answer";
import type { JobMessage } from "../../functions/worker/protocol";

const engine = new HighsOnDemand(async () => (await import("highs")).default(), "Install Sheetplex again.");

parentPort?.on("message", (message: JobMessage) => {
  void answer(message, engine, (reply) => parentPort?.postMessage(reply));
});
