// Gets a browser for the tests if the machine has none. If that fails the other tests still run, and the browser's say why.
const { spawnSync } = require("node:child_process");
const { findBrowser, HOW_TO_GET_ONE } = require("./find-browser");

if (!findBrowser() && !process.env.CHROME_PATH) {
  console.error("No browser was found. Downloading Chromium for the tests…");
  spawnSync("npx --no playwright-core install --no-shell chromium", {
    shell: true,
    stdio: "inherit",
    timeout: 300_000,
  });
}
if (!findBrowser()) console.error(HOW_TO_GET_ONE);
