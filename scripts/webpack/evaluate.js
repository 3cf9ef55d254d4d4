const { createRequire } = require("node:module");
const path = require("node:path");
const { compileFunction } = require("node:vm");
const esbuild = require("esbuild");
const { root } = require("./common");

/** Runs one of the project's TypeScript modules at build time. `files` are the sources that it read. */
function evaluate(file) {
  const { outputFiles, metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: [file],
    bundle: true,
    platform: "node",
    external: ["highs"],
    metafile: true,
    write: false,
    logLevel: "error",
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"], { filename: file })(module, createRequire(__filename));
  const sources = Object.keys(metafile.inputs).filter((input) => !input.includes("node_modules"));
  return { exports: module.exports, files: sources.map((input) => path.resolve(root, input)) };
}

module.exports = { evaluate };
