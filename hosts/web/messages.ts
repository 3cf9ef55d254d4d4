import type { JobMessage, Reply, StartWorker } from "../../functions/worker/protocol";

/** HiGHS's WebAssembly. The page fetches it when the worker first asks, and so keeps it when a worker is ended. */
export type LoadWasm = () => Promise<ArrayBuffer>;

export type ToWorker =
  | { readonly type: "job"; readonly job: JobMessage }
  | { readonly type: "wasm"; readonly bytes: ArrayBuffer }
  | { readonly type: "no-wasm"; readonly cause: string };

export type FromWorker = Reply | { readonly type: "started" } | { readonly type: "wasm-wanted" };

declare global {
  /** What the solver's script defines when a page loads it because no worker would. */
  var sheetplexOnThisThread: ((loadWasm: LoadWasm) => StartWorker) | undefined;
}
