import { remembered, type SolverSource } from "./solver";

/** Changes with every build, so that a page never meets a solver that the browser cached from another. */
declare const __webpack_hash__: string;

/** The solver as files beside the page. */
export const SERVED_SOLVER: SolverSource = {
  script: () => Promise.resolve(`solver.js?${__webpack_hash__}`),
  wasm: remembered(async () => {
    const response = await fetch(`highs.wasm?${__webpack_hash__}`);
    if (!response.ok) throw new Error(`highs.wasm gave status ${response.status}`);
    const bytes = await response.arrayBuffer();
    // A proxy's sign-in page or a cut-off download must not be kept.
    if (!WebAssembly.validate(bytes)) throw new Error("highs.wasm is damaged");
    return bytes;
  }),
};
