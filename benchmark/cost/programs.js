// The programs that check.js runs: the examples, those in programs/, and any project folders that it is given.
const fs = require("node:fs");
const path = require("node:path");
const { loadSetupFile } = require("../../dist/lib/config/setup-file");
const { folderWith } = require("../../test/support/command");

const { ESPRUINO_DOCS } = process.env;
const EXAMPLES = path.join(__dirname, "../../examples");
const OWN = path.join(__dirname, "programs");
const USUAL = [
  ...["clock.ts", "languages.ts", "thermostat.ts", "brew", "keypad-game"].map((name) => path.join(EXAMPLES, name)),
  ...fs.readdirSync(OWN).map((name) => path.join(OWN, name)),
];

/** Walks about a menu, and leaves each key time to be dealt with. */
function walk(simulation) {
  for (const key of "select down down down select down select up".split(" ")) {
    if (simulation.setup.input.encoder && key !== "select") simulation.turn(key === "down" ? 1 : -1);
    else simulation.press(key);
    simulation.advance(600);
  }
}

/** A copy of the program's folder, with the official modules that it requires. */
function copyOf(file) {
  const folder = folderWith({});
  fs.cpSync(path.dirname(file), folder, { recursive: true });
  for (const [, name] of fs.readFileSync(file, "utf8").matchAll(/require\("(\w+)"\)/g))
    for (const kind of ["devices", "modules"]) {
      const module = path.join(ESPRUINO_DOCS, kind, `${name}.js`);
      if (fs.existsSync(module)) fs.cpSync(module, path.join(folder, "modules", `${name}.js`));
    }
  return path.join(folder, path.basename(file));
}

function programAt(place) {
  if (fs.statSync(place).isFile()) return { file: copyOf(place), config: { panel: "20x4" } };
  const { program, setup, ...config } = require(path.resolve(place, "espruino.config.js"));
  // The stopwatch needs room in Storage.
  config.lean = true;
  // The emulator has only I2C1.
  if (config.wiring?.bus === "i2c") config.wiring = { scl: "B8", sda: "B9", ...config.wiring };
  const wire = setup && loadSetupFile(path.join(place, setup)).run;
  return { file: copyOf(path.resolve(place, program)), config, wire, act: config.input && walk };
}

module.exports = { USUAL, programAt };
