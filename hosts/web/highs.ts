import loadHighs, { type Highs, type InitOptions } from "highs";

type Instantiate = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => void;

/** Starts HiGHS from its bytes. Its loader ignores `wasmBinary`, and would wait for ever on a failed hook. */
export function startHighs(bytes: BufferSource): Promise<Highs> {
  return new Promise((resolve, reject) => {
    const instantiateWasm: Instantiate = (imports, done) => {
      WebAssembly.instantiate(bytes, imports)
        .then(({ instance }) => done(instance))
        .catch(reject);
    };
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
