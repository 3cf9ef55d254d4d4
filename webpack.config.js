// One configuration per host. `npm run build` builds those that are out of date.
module.exports = [require("./scripts/webpack/node")];
