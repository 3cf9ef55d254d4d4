// The scripts behind `npm start` and `npm test`, each run in a small project of its own.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const ROOT = join(__dirname, "../..");

let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "sheetplex-"));
  cpSync(join(ROOT, "scripts"), join(folder, "scripts"), { recursive: true });
});

afterEach(() => rmSync(folder, { recursive: true }));

function put(file, text) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text, { mode: 0o755 });
}

const run = (script, env = {}) =>
  spawnSync(process.execPath, [`scripts/${script}`], {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });

const linkModules = () => symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");

test("a build is made again only when a source has changed or an output is gone, and a failed one is not kept", () => {
  linkModules();
  put("webpack.config.js", 'module.exports = [require("./scripts/webpack/tiny")];');
  put(
    "scripts/webpack/tiny.js",
    'module.exports = { name: "tiny", mode: "none", entry: "./a.js", output: { path: process.cwd() + "/out" } };',
  );
  put("a.js", 'import "./b.js";');
  put("b.js", "console.log(1);");
  const builds = () => run("build.js").stderr.includes("Building tiny");
  expect([builds(), builds()]).toEqual([true, false]);
  put("b.js", "console.log(2);");
  expect(builds()).toBe(true);
  expect(readFileSync(join(folder, "out/main.js"), "utf8")).toContain("log(2)");
  rmSync(join(folder, "out"), { recursive: true });
  expect(builds()).toBe(true);
  put("b.js", "console.log(");
  expect([run("build.js").status, run("build.js").status]).toEqual([1, 1]);
});

test("dependencies are installed only when one is missing or at another version", () => {
  put("package.json", JSON.stringify({ devDependencies: { tool: "1.2.3" } }));
  // An npm that only leaves a mark.
  for (const command of ["npm", "npm.cmd"]) put(`bin/${command}`, "echo ran > installed\n");
  const installs = () => {
    rmSync(join(folder, "installed"), { force: true });
    run("install.js", { PATH: join(folder, "bin") });
    return existsSync(join(folder, "installed"));
  };
  expect(installs()).toBe(true);
  put("node_modules/tool/package.json", '{ "version": "1.2.2" }');
  expect(installs()).toBe(true);
  put("node_modules/tool/package.json", '{ "version": "1.2.3" }');
  expect(installs()).toBe(false);
});

test("a browser that is not where the setting says gets instructions", () => {
  linkModules();
  expect(run("install-browser.js", { CHROME_PATH: join(folder, "nowhere") }).stderr).toContain(
    "apt-get install chromium",
  );
});
