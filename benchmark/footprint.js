// The RAM and Storage that each kind of program takes.
const path = require("node:path");
const { programImage } = require("../dist/lib/build/image");
const { compileProgram } = require("../dist/lib/build/program");
const { connectCode } = require("../dist/lib/config/connect-code");
const { resolveSetup } = require("../dist/lib/config/validate");
const { folderWith } = require("../test/support/command");
const { onPico } = require("../test/support/pico");
const { readmeUpdate } = require("./readme-example");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const BOILER = (unit) =>
  `lcd.show(["Boiler       running", "Flow          61.5${unit}", "Return        40.0 C", "Pressure     1.4 bar"]);`;

/** With the most blocks and bytes that each may take. */
const PROGRAMS = {
  "ASCII text": { code: BOILER(" C"), blocks: 550, bytes: 19000 },
  "Text with a degree sign": { code: BOILER("°C"), blocks: 650 },
  "The README's example": { code: `var bar = require("CharLCD-widgets").bar; ${readmeUpdate(61.5)}`, blocks: 1100 },
  "ASCII text through a backpack": { code: BOILER(" C"), options: { wiring: I2C1 } },
  "The drop-in": { code: 'var own = require("HD44780").connect(A6, A7, B1, B10, B13, B14); own.print("Hello");' },
};

const USAGE = "process.memory().usage";

/** The blocks that `code` leaves in use, once `before` has run. */
async function blocksOf(before, code, options) {
  const script = `var lcd, turn, used = 0, after = 0; ${before} used = ${USAGE}; ${code} after = ${USAGE}; print(after - used);`;
  return Number((await onPico(script, { ...options, connect: false })).printed[0]);
}

async function* footprint() {
  for (const [title, { code, options = {}, blocks, bytes }] of Object.entries(PROGRAMS)) {
    const setup = resolveSetup(options);
    const program = await compileProgram(path.join(folderWith({ "main.js": code }), "main.js"));
    const connect = program.usesLcd ? `lcd = ${connectCode(setup)};` : "";
    yield { title: `${title}: RAM`, value: await blocksOf("", connect + code, options), unit: "blocks", most: blocks };
    const { files } = await programImage(setup, program);
    yield { title: `${title}: Storage`, value: [...files.values()].join("").length, unit: "bytes", most: bytes };
  }
  const updates = (count) => `for (turn = 0; turn < ${count}; turn++) lcd.show(["Count " + (10000 + turn), "21°C ł"]);`;
  const gained = await blocksOf(`lcd = ${connectCode(resolveSetup({}))}; ${updates(20)}`, updates(200));
  yield { title: "RAM gained in 200 updates", value: gained, unit: "blocks", most: 0 };
}

module.exports = { footprint };
