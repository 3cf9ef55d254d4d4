import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { partsOf, withParts } from "./workbook";

export const testWithLibreOffice = spawnSync("soffice", ["--version"]).status === 0 ? test : test.skip;

/** Opens files in LibreOffice and saves them again. Saved values are removed first, so it must calculate its own. */
export function recalculatedByLibreOffice(files) {
  const folder = mkdtempSync(join(tmpdir(), "sheetplex-calc-"));
  try {
    const paths = files.map((bytes, i) => {
      const sheets = Object.keys(partsOf(bytes)).filter((path) => /worksheets\/[^/]*xml$/.test(path));
      const blanked = (text) => text.replace(/(<\/f>|<f [^>]*\/>)<v>[^<]*<\/v>/g, "$1");
      writeFileSync(
        join(folder, `${i}.xlsx`),
        withParts(bytes, Object.fromEntries(sheets.map((path) => [path, blanked]))),
      );
      return `${i}.xlsx`;
    });
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...paths], {
      cwd: folder,
      stdio: "ignore",
    });
    return paths.map((path) => readFileSync(join(folder, "out", path)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
