// The one script that carries the solvers. It runs as a worker, or in the page itself where there can be none.
import { HighsOnDemand } from "../../functions/runtime/environment";
import { answer, onThisThread } from "../../functions/worker/answer";
import { startHighs } from "./highs";
import type { FromWorker, LoadWasm, ToWorker } from "./messages";

const engineFrom = (loadWasm: LoadWasm) => new HighsOnDemand(async () => startHighs(await loadWasm()));

function serveAsWorker(): void {
  const post = (message: FromWorker) => self.postMessage(message);
  let wanted: { resolve: (bytes: ArrayBuffer) => void; reject: (error: Error) => void } | undefined;
  const engine = engineFrom(
    () =>
      new Promise((resolve, reject) => {
        wanted = { resolve, reject };
        post({ type: "wasm-wanted" });
      }),
  );
  self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if (data.type === "job") void answer(data.job, engine, post);
    else if (data.type === "wasm") wanted?.resolve(data.bytes);
    else wanted?.reject(new Error(data.cause));
  };
  post({ type: "started" });
}

if (typeof document === "undefined") serveAsWorker();
else globalThis.sheetplexOnThisThread = (loadWasm) => onThisThread(engineFrom(loadWasm));
