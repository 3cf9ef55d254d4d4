module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.{js,ts,tsx}"],
  testTimeout: 60_000,
  // The default leaves one core idle, which on two cores is half of them.
  maxWorkers: Math.min(4, require("node:os").availableParallelism()),
  // Each file's sandbox outlives it, so a worker would grow to 2 GB. Giving that back takes longer than the 500 ms that
  // Jest waits before it says that a worker "failed to exit gracefully".
  workerIdleMemoryLimit: "300MB",
  // Inside the sandbox every use of a global is a slow look-up, which numeric code feels.
  sandboxInjectedGlobals: ["Math", "Infinity"],
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  transform: {
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};
