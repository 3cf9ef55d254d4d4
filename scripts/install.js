// Installs the dependencies unless they are all there, so that `npm start` and `npm test` work on a fresh clone.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { dependencies, devDependencies } = require("../package.json");

const root = path.resolve(__dirname, "..");

/** Every version in package.json is exact. */
function isInstalled([name, version]) {
  const manifest = path.join(root, "node_modules", name, "package.json");
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).version === version;
}

// A linked folder belongs to another checkout, and npm would replace the link.
const isLinked = fs.lstatSync(path.join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error("Installing dependencies…");
  // No dependency needs an install script, and this package's own would build everything a second time.
  const command = "npm install --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
