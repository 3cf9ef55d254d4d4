const path = require("node:path");

const root = path.resolve(__dirname, "../..");

/** What every bundle shares. esbuild only strips the types: `npm run typecheck` checks them. */
function common(name, syntax) {
  return {
    name,
    context: root,
    mode: "production",
    devtool: false,
    cache: { type: "filesystem", cacheDirectory: path.join(root, ".cache/webpack") },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: syntax } }] },
    performance: false,
    stats: "errors-warnings",
  };
}

module.exports = { common, root };
