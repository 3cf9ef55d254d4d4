// Lists every package that went into a bundle, with its licence in full, from what the builds recorded.
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./webpack/common");

const RECORDS = path.join(root, ".cache/built");
const NOTICES = path.join(root, "dist/THIRD-PARTY-NOTICES.txt");

/** Licences that allow bundling into an MIT-licensed product with no more than a notice. */
const PERMITTED =
  /^\(?(MIT|MIT-0|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|CC0-1\.0|Unlicense|Zlib)( OR .*| AND (MIT|ISC|Zlib))?\)?$/;

const isPackage = (folder) => fs.existsSync(path.join(folder, "package.json"));

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  if (!PERMITTED.test(license))
    throw new Error(`${name} is bundled, and its licence (${license}) has not been cleared.`);
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[sc]e|copying|notice|third)/i.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), "utf8").trim());
  return {
    title: `${name} ${version} (${license})`,
    text: texts.join("\n\n") || `Published under the licence ${license}.`,
  };
}

function writeNotices() {
  const records = fs.readdirSync(RECORDS).map((file) => JSON.parse(fs.readFileSync(path.join(RECORDS, file), "utf8")));
  const folders = new Set(records.flatMap((record) => record.packages));
  const titlesByText = new Map();
  for (const { title, text } of [...folders].filter(isPackage).sort().map(noticeOf)) {
    titlesByText.set(text, new Set(titlesByText.get(text)).add(title));
  }
  const own = `Sheetplex\n\n${fs.readFileSync(path.join(root, "LICENSE"), "utf8").trim()}\n\nIt includes the software below.`;
  const sections = [...titlesByText].map(([text, titles]) => `${[...titles].join("\n")}\n\n${text}`);
  fs.writeFileSync(NOTICES, `${[own, ...sections].join(`\n\n${"=".repeat(100)}\n`)}\n`);
}

module.exports = { writeNotices };
