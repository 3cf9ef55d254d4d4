const { evaluate } = require("./evaluate");

/** Replaces a module by the data that it exports, which leaves behind whatever it imported to make them. */
module.exports = function dataLoader() {
  const { exports, files } = evaluate(this.resourcePath);
  files.forEach((file) => this.addDependency(file));
  return Object.entries(exports)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
};
