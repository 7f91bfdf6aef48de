// Installs a checkout's dependencies if any is missing. It runs before there is a compiler, so it is JavaScript.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { dependencies, devDependencies } = require("../package.json");

const root = path.join(__dirname, "..");
const installed = (name) => fs.existsSync(path.join(root, "node_modules", name, "package.json"));

if (!Object.keys({ ...dependencies, ...devDependencies }).every(installed)) {
  // Every native part that is used comes prebuilt. What npm prints goes to stderr, clear of any --json.
  // The flags of an outer `npm pack --dry-run` or `npm install --global` would reach this npm too.
  const flags = "--ignore-scripts --include=dev --no-audit --no-fund --dry-run=false --global=false";
  execSync(`npm ci ${flags}`, { cwd: root, stdio: ["ignore", 2, 2] });
}
