import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const CLI = join(__dirname, "../../dist/node/cli.js");

export const example = (name) => join(__dirname, "../../examples", name);

/** A folder that lasts for one test file, with the built command line running in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sheetplex-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    path: (name) => join(folder, name),
    file(name, content) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
    sheetplex: (...args) =>
      new Promise((resolve) =>
        execFile(process.execPath, [CLI, ...args], { cwd: folder }, (error, out, err) =>
          resolve({ exit: error?.code ?? 0, out, err }),
        ),
      ),
  };
}
