// Cutting the power of Espruino's Linux build, whose Storage is a file in its working folder.
const { execFileSync, spawnSync } = require("node:child_process");
const path = require("node:path");
const { describeWith, folderWith, isInstalled } = require("./command");

const { ESPRUINO_LINUX } = process.env;
const CUT_STATUS = 99;

const libraries = {};

/** The path of a C file of this folder, once it is ready to be preloaded. */
function compiled(name) {
  if (!libraries[name]) {
    libraries[name] = path.join(folderWith(), `${name}.so`);
    execFileSync("cc", ["-shared", "-fPIC", "-o", libraries[name], path.join(__dirname, `${name}.c`), "-ldl"]);
  }
  return libraries[name];
}

/**
 * The environment in which it ends before its `cutBefore`th write or page erase, counted from 1.
 * If `torn`, half of that write is made.
 */
function cutting({ cutBefore, torn }) {
  if (!cutBefore) return {};
  return { LD_PRELOAD: compiled("power-cut"), CUT_BEFORE: String(cutBefore), ...(torn && { CUT_TORN: "1" }) };
}

/** Powers up in a folder, runs any boot code and then `code`, and ends when no timer is left or at `quit()`. */
function runOnLinux(cwd, code, cut = {}) {
  const { status, stdout, error } = spawnSync(ESPRUINO_LINUX, ["-e", code], {
    cwd,
    env: { ...process.env, ...cutting(cut) },
    encoding: "latin1",
    timeout: 60_000,
  });
  if (error) throw error;
  return { wasCut: status === CUT_STATUS, stdout: stdout.replaceAll("\r", "") };
}

const describeWithCuts = (title, suite) =>
  describeWith(ESPRUINO_LINUX && isInstalled("cc"), "ESPRUINO_LINUX and cc", title, suite);

module.exports = { compiled, cutting, describeWithCuts, runOnLinux };
