// Writes manifest.xml, for `npm start -- --https`. Run it after changing hosts/excel/manifest.ts.
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./webpack/common");
const { evaluate } = require("./webpack/evaluate");

const { manifest } = evaluate(path.join(root, "hosts/excel/manifest.ts")).exports;
fs.writeFileSync(path.join(root, "manifest.xml"), manifest("https://localhost:3000"));
