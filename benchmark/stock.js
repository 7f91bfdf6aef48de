// Espruino's own HD44780 module, minified, as the Web IDE loads it.
const fs = require("node:fs");
const { transformSync } = require("esbuild");

const { STOCK_HD44780 } = process.env;
const options = { minify: true, format: "cjs", target: "es5" };

module.exports = {
  stockModule: STOCK_HD44780 && transformSync(fs.readFileSync(STOCK_HD44780, "latin1"), options).code,
};
