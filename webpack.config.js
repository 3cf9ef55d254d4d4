// Each configuration is in the file of its name. `npm run build` builds those that are out of date.
module.exports = [
  require("./scripts/webpack/node"),
  require("./scripts/webpack/univer"),
  require("./scripts/webpack/web"),
  require("./scripts/webpack/sheets"),
];
