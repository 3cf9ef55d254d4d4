module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.{js,ts,tsx}"],
  testTimeout: 60_000,
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  transform: {
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};
