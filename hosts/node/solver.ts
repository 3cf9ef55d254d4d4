import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { SolverClient } from "../../functions/worker/client";

/** The solver's thread. It starts with the first job, and keeps the process alive only while it has one. */
export const solver = new SolverClient((onReply, onDeath) => {
  // The program's own flags, such as --input-type, may not suit a worker.
  const worker = new Worker(join(__dirname, "worker.js"), { execArgv: [] });
  worker.on("message", onReply);
  worker.on("error", (error) => onDeath(error.message));
  worker.on("exit", (code) => onDeath(`exit code ${code}`));
  return {
    send(message) {
      worker.ref();
      worker.postMessage(message);
    },
    terminate: () => void worker.terminate(),
    rest: () => worker.unref(),
  };
});
