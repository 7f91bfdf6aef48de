// Whether a whole device leaves room for its control loop: a greenhouse with a stored menu, a clock and a sensor.
// GREENHOUSE names a folder with another such program to measure. Its screen must be `home`, and `open` must show its menu.
const fs = require("node:fs");
const path = require("node:path");
const { programImage, storedBytes } = require("../dist/lib/build/image");
const { compileProgram } = require("../dist/lib/build/program");
const { resolveSetup } = require("../dist/lib/config/validate");
const { folderWith } = require("../test/support/command");
const { onPico } = require("../test/support/pico");

const { ESPRUINO_DOCS, GREENHOUSE = path.join(__dirname, "../examples/greenhouse") } = process.env;
const PICO_STORAGE = 48 * 1024;
const ROUNDS = 3;

/** Espruino runs this file before the program. Its `own` RAM is not counted. Each timed `home` has one cell to change. */
const MEASURE = `var own = -process.memory().usage; setTimeout(function () {
  function ms(task) { var start = getTime(); task(); return (getTime() - start) * 1000; }
  var blocks = process.memory().usage - own, spent = 0, rows;
  lcd.show = function (given) { rows = given; };
  home();
  delete lcd.show;
  rows[0] = rows[0].slice(0, -1) + "-";
  for (var round = 0; round < ${ROUNDS}; round++) { lcd.show(rows); spent += ms(home); }
  var again = global.open || function () { require("CharLCD-menu").showMenu(lcd, settings, keys); };
  print("figures:", blocks, spent / ${ROUNDS}, ms(again));
}, 100); own += process.memory().usage;`;

async function greenhouse() {
  const folder = folderWith({});
  fs.cpSync(GREENHOUSE, folder, { recursive: true });
  for (const name of ["DS3231.js", "BME280.js"])
    fs.cpSync(path.join(ESPRUINO_DOCS, "devices", name), path.join(folder, "modules", name));
  const { program, ...config } = require(path.join(folder, "espruino.config.js"));
  return {
    config: { ...config, setup: undefined, lean: true },
    program: await compileProgram(path.join(folder, program)),
  };
}

async function* devices() {
  if (!ESPRUINO_DOCS) throw new Error("Set ESPRUINO_DOCS, for the official modules of the clock and the sensor.");
  const { config, program } = await greenhouse();
  const { files } = programImage(resolveSetup(config), program);
  let figures;
  const { glass, violations } = await onPico("load();", {
    ...config,
    connect: false,
    modules: [...files, [".boot0", MEASURE]],
    setup: ({ attach }) => [attach.ds3231(), attach.bme280()],
    onPrint: (text) =>
      (figures ??= text
        .match(/figures: (.*)/)?.[1]
        .split(" ")
        .map(Number)),
    until: () => figures,
    lingerMs: 3000,
  });
  if (violations.length) throw new Error(violations[0].message);
  if (!glass.rows[0].startsWith("Szklarnia")) throw new Error(`the glass shows ${JSON.stringify(glass.rows)}`);
  const [blocks, home, again] = figures;
  const free = PICO_STORAGE - storedBytes(files);
  yield { title: "The greenhouse: its home screen", value: home, unit: "ms", most: 60 };
  yield { title: "The greenhouse: showing its menu again", value: again, unit: "ms", most: 250 };
  yield { title: "The greenhouse: RAM", value: blocks, unit: "blocks", most: 3597 };
  yield { title: "The greenhouse, lean: Storage left free", value: free, unit: "bytes", least: 5000, target: 12000 };
}

module.exports = { devices };
