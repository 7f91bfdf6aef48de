// A menu of six items on a 20x4: the time of a step, and what the whole program takes.
const path = require("node:path");
const { programImage } = require("../dist/lib/build/image");
const { compileProgram } = require("../dist/lib/build/program");
const { openCode } = require("../dist/lib/build/open-code");
const { keysCode } = require("../dist/lib/config/keys-code");
const { resolveSetup } = require("../dist/lib/config/validate");
const { folderWith } = require("../test/support/command");
const { onPico } = require("../test/support/pico");

const BACKPACK = { bus: "i2c", scl: "B8", sda: "B9" };
const CONFIG = { panel: "20x4", input: { encoder: { a: "A0", b: "A1", button: "A2" } } };
const BUSES = {
  "4-bit": { wiring: {}, most: 30 },
  "PCF8574 at 100 kHz": { wiring: BACKPACK, most: 80 },
};

const PROGRAM = `
var menu = require("CharLCD-menu").showMenu(lcd, {
  "": { title: "Brew", store: "brew.json" },
  Target: { value: 19.5, min: 0, max: 30, step: 0.5, format: function (v) { return v + "°C"; } },
  Pump: { value: true },
  Mode: { value: "Heat", choices: ["Off", "Heat", "Cool"] },
  Minutes: { value: 60, min: 0, max: 240 },
  Network: { menu: { Name: { value: "", length: 16 } } },
  Start: function () {},
}, keys);`;

/** Each step follows a whole redraw, as it does when keys come slowly, so it finds only the lines on the glass laid out. */
const ROUND = `spent = 0; ${"menu.draw(); start = getTime(); menu.move(1); spent += getTime() - start;".repeat(6)}`;
const MEAN = "print((spent * 1000) / 6);";
const USAGE = "process.memory().usage";

/** The script's own text is in RAM before the program starts, and so is not counted. */
async function measure(wiring) {
  const options = { ...CONFIG, wiring };
  const setup = resolveSetup(options);
  const script = `var start = 0, spent = 0, used = ${USAGE}; 
    global.lcd = ${openCode(setup)}; var keys = ${keysCode(setup)}; ${PROGRAM}
    ${ROUND} ${ROUND} ${MEAN}
    menu.select(); menu.move(1); ${ROUND} ${MEAN} menu.select();
    print(${USAGE} - used); menu.close();`;
  const { printed, glass, violations } = await onPico(script, { ...options, connect: false });
  if (violations.length) throw new Error(violations[0].message);
  if (glass.rows[1] !== ">Target        16°C ") throw new Error(`the glass shows ${JSON.stringify(glass.rows)}`);
  return printed.map(Number);
}

async function* menu() {
  for (const [bus, { wiring, most }] of Object.entries(BUSES)) {
    const [step, change, blocks] = await measure(wiring);
    yield { title: `A menu step, ${bus}`, value: step, unit: "ms", most };
    yield { title: `A step of a number in a menu, ${bus}`, value: change, unit: "ms", most };
    yield { title: `The menu program after an edit, ${bus}: RAM`, value: blocks, unit: "blocks", most: 2600 };
  }
  const program = await compileProgram(path.join(folderWith({ "main.js": PROGRAM }), "main.js"));
  const { files } = await programImage(resolveSetup({ ...CONFIG, wiring: BACKPACK }), program);
  const bytes = [...files.values()].join("").length;
  yield { title: "The menu program, with a backpack: Storage", value: bytes, unit: "bytes", most: 40000 };
}

module.exports = { menu };
