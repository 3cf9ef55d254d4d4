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

/** A download can stall for good, and npm does not notice. The next try goes on from what is in its cache. */
const MINUTES_PER_TRY = [4, 8, undefined];

function install() {
  // No dependency needs an install script, and this package's own would build everything a second time.
  const args = ["ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  const settings = { cwd: root, shell: process.platform === "win32", stdio: ["ignore", 2, 2], killSignal: "SIGKILL" };
  for (const minutes of MINUTES_PER_TRY) {
    console.error("Installing dependencies…");
    const { status, error } = spawnSync("npm", args, { ...settings, timeout: minutes && minutes * 60_000 });
    if (error?.code !== "ETIMEDOUT") return status ?? 1;
  }
}

// A linked folder belongs to another checkout, and npm would replace the link.
const isLinked = fs.lstatSync(path.join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled))
  process.exitCode = install();
