// Firmware functions that are pure, and that no module exports, compiled for Node.
const fs = require("node:fs");
const path = require("node:path");
const { transformSync } = require("esbuild");

const source = fs.readFileSync(path.join(__dirname, "../../firmware/text/utf8.ts"), "utf8");
new Function("module", transformSync(source, { loader: "ts", format: "cjs" }).code)(module);
