// The RAM and Storage that each kind of program takes, as `flash` stores it.
const path = require("node:path");
const { programImage } = require("../dist/lib/build/image");
const { openCode } = require("../dist/lib/build/open-code");
const { compileProgram } = require("../dist/lib/build/program");
const { resolveSetup } = require("../dist/lib/config/validate");
const { folderWith } = require("../test/support/command");
const { onPico } = require("../test/support/pico");
const { readmeUpdate } = require("./readme-example");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const HELLO = 'lcd.show(["Hello"]);';
const README = `var bar = require("CharLCD-widgets").bar; ${readmeUpdate(61.5)}`;
const lean = true;

/** With the most blocks and bytes that each may take. */
const PROGRAMS = {
  "A greeting, lean": { code: HELLO, options: { lean }, blocks: 400, bytes: 4000 },
  "A greeting": { code: HELLO, blocks: 540, bytes: 17200 },
  "A greeting through a backpack, lean": { code: HELLO, options: { lean, wiring: I2C1 } },
  "A degree sign, lean": { code: 'lcd.show(["21°C"]);', options: { lean } },
  "The README's example, lean": { code: README, options: { lean }, bytes: 10000 },
  "The README's example": { code: README, blocks: 1100 },
  "A greeting that connects by itself": {
    code: 'require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }).show(["Hello"]);',
  },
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
    const connect = program.usesLcd ? `lcd = ${openCode(setup)};` : "";
    const { files } = programImage(setup, program);
    const modules = [...files].slice(0, -1);
    const used = await blocksOf("", connect + code, { ...options, modules });
    yield { title: `${title}: RAM`, value: used, unit: "blocks", most: blocks };
    yield { title: `${title}: Storage`, value: [...files.values()].join("").length, unit: "bytes", most: bytes };
  }
  const updates = (count) => `for (turn = 0; turn < ${count}; turn++) lcd.show(["Count " + (10000 + turn), "21°C ł"]);`;
  const gained = await blocksOf(`lcd = ${openCode(resolveSetup({}))}; ${updates(20)}`, updates(200));
  yield { title: "RAM gained in 200 updates", value: gained, unit: "blocks", most: 0 };
}

module.exports = { footprint };
