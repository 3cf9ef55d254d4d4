// Builds what is out of date: `node scripts/build.js [name…]`, with the names of webpack.config.js.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const configurations = require("../webpack.config");
const { root } = require("./webpack/common");
const { writeNotices } = require("./write-notices");

const recordOf = ({ name }) => path.join(root, ".cache/built", `${name}.json`);

/** Changes with the content of any of the files, or with the versions of the packages in use. */
function fingerprint({ sources, packages }) {
  const hash = createHash("sha1");
  const manifests = packages.map((folder) => path.join(folder, "package.json"));
  for (const file of [...sources, ...manifests]) hash.update(fs.existsSync(file) ? fs.readFileSync(file) : "missing");
  return hash.digest("hex");
}

function isUpToDate(configuration) {
  if (!fs.existsSync(recordOf(configuration))) return false;
  const record = JSON.parse(fs.readFileSync(recordOf(configuration), "utf8"));
  const isThere = (file) => fs.existsSync(path.join(configuration.output.path, file));
  return record.root === root && record.outputs.every(isThere) && record.fingerprint === fingerprint(record);
}

function inputsOf(configuration, compilation) {
  const script = require.cache[require.resolve(`./webpack/${configuration.name}`)];
  const scriptsOf = ({ filename, children }) =>
    filename.includes("node_modules") ? [] : [filename, ...children.flatMap(scriptsOf)];
  const files = [...compilation.fileDependencies, ...scriptsOf(script)];
  const isSource = (file) => !file.includes("node_modules") && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  const packages = files.flatMap((file) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  // The project's own package.json changes for many reasons that touch no bundle.
  const sources = files.filter((file) => isSource(file) && file !== path.join(root, "package.json"));
  return { sources: [...new Set(sources)], packages: [...new Set(packages)] };
}

async function compile(configuration) {
  console.error(`Building ${configuration.name}…`);
  fs.rmSync(recordOf(configuration), { force: true });
  const compiler = webpack(configuration);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) throw new Error(`The build of ${configuration.name} failed.`);
  const inputs = inputsOf(configuration, stats.compilation);
  const record = { ...inputs, root, fingerprint: fingerprint(inputs), outputs: Object.keys(stats.compilation.assets) };
  fs.mkdirSync(path.dirname(recordOf(configuration)), { recursive: true });
  fs.writeFileSync(recordOf(configuration), JSON.stringify(record));
}

async function build(names) {
  const known = configurations.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no build called ${unknown}. Choose from ${known.join(", ")}.`);
  for (const configuration of configurations) {
    const isWanted = names.length === 0 || names.includes(configuration.name);
    if (isWanted && !isUpToDate(configuration)) await compile(configuration);
  }
  writeNotices();
}

build(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
