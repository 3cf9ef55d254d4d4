const path = require("node:path");
const { BannerPlugin } = require("webpack");
const { common, root } = require("./common");

/** The library, the command line and the worker thread that both use. */
module.exports = {
  ...common("node", "node20"),
  target: "node20",
  entry: { index: "./hosts/node/index.ts", cli: "./hosts/cli/main.ts", worker: "./hosts/node/worker.ts" },
  output: { path: path.join(root, "dist/node"), library: { type: "commonjs-static" }, clean: true },
  externals: { highs: "commonjs highs", "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
  node: { __dirname: false },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: "cli.js" })],
  optimization: { minimize: false },
};
