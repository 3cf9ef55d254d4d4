import fc from "fast-check";

// Property tests are repeatable. SEED=123 and RUNS=5000 explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 100) });
