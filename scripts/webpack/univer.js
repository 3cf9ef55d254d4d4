const path = require("node:path");
const { addFiles, browser } = require("./browser");
const { root } = require("./common");

const base = browser("univer", "es2022");

/** The playground's grid. It takes longer to build than all the rest, and changes only with its version. */
module.exports = {
  ...base,
  cache: false,
  entry: { univer: "./hosts/playground/univer-bundle.ts" },
  output: { path: path.join(root, "dist/web/univer"), publicPath: "univer/", uniqueName: "univer", clean: true },
  optimization: { ...base.optimization, concatenateModules: false },
  plugins: [
    addFiles(({ read }) => ({ "univer.css": read(require.resolve("@univerjs/preset-sheets-core/lib/index.css")) })),
  ],
};
