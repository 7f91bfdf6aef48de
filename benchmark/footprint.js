// The RAM and Storage that each kind of program takes, as `flash` stores it.
const fs = require("node:fs");
const path = require("node:path");
const { programImage } = require("../dist/lib/build/image");
const { openCode } = require("../dist/lib/build/open-code");
const { SINGLES_FOLDER } = require("../dist/lib/build/paths");
const { compileProgram } = require("../dist/lib/build/program");
const { resolveSetup } = require("../dist/lib/config/validate");
const { folderWith } = require("../test/support/command");
const { onPico } = require("../test/support/pico");
const { readmeUpdate } = require("./readme-example");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const HELLO = 'lcd.show(["Hello"]);';
const README = `var bar = require("CharLCD-widgets").bar; ${readmeUpdate(61.5)}`;
const lean = true;

/** With the limits of its RAM and of its Storage. The panel is an NC2004A unless another is named. */
const PROGRAMS = {
  "A greeting, lean": { code: HELLO, options: { lean }, ram: { most: 400 }, storage: { most: 4000 } },
  "A greeting": { code: HELLO, ram: { most: 620, target: 540 }, storage: { most: 18200, target: 17200 } },
  "A greeting, lean, with the slowest timing": { code: HELLO, options: { lean, panel: "20x4" } },
  "A greeting through a backpack, lean": { code: HELLO, options: { lean, wiring: I2C1 } },
  "A degree sign, lean": { code: 'lcd.show(["21°C"]);', options: { lean } },
  "The README's example, lean": { code: README, options: { lean }, storage: { most: 10000 } },
  "The README's example": { code: README, ram: { most: 1100 } },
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

/** The free blocks once the Web IDE has sent LCDBackpack, in its usual way, and a degree sign is on the glass. */
async function leftBySingle() {
  const first = `Modules.addCached("LCDBackpack",function(){${fs.readFileSync(path.join(SINGLES_FOLDER, "LCDBackpack.js"), "latin1")}\n});`;
  const script = `I2C1.setup({ scl: B8, sda: B9 }); var lcd = require("LCDBackpack").connectI2C(I2C1, { panel: "20x4" });
    lcd.show(["21°C"]); print(process.memory().free);`;
  const { printed, glass } = await onPico(script, { wiring: I2C1, connect: false, modules: [], first });
  if (glass.rows[0].trimEnd() !== "21°C") throw new Error(`LCDBackpack shows ${glass.rows[0]}`);
  return Number(printed[0]);
}

async function* footprint() {
  for (const [title, { code, options: given, ram, storage }] of Object.entries(PROGRAMS)) {
    const options = { panel: "NC2004A", ...given };
    const setup = resolveSetup(options);
    const program = await compileProgram(path.join(folderWith({ "main.js": code }), "main.js"));
    const connect = program.usesLcd ? `lcd = ${openCode(setup)};` : "";
    const { files } = programImage(setup, { ...program, name: "main.js" });
    const modules = [...files].slice(0, -1);
    const used = await blocksOf("", connect + code, { ...options, modules });
    yield { title: `${title}: RAM`, value: used, unit: "blocks", ...ram };
    yield { title: `${title}: Storage`, value: [...files.values()].join("").length, unit: "bytes", ...storage };
  }
  yield { title: "LCDBackpack, sent to RAM: RAM left", value: await leftBySingle(), unit: "blocks", least: 2500 };
  const updates = (count) => `for (turn = 0; turn < ${count}; turn++) lcd.show(["Count " + (10000 + turn), "21°C ł"]);`;
  const gained = await blocksOf(`lcd = ${openCode(resolveSetup({}))}; ${updates(20)}`, updates(200));
  yield { title: "RAM gained in 200 updates", value: gained, unit: "blocks", most: 0 };
}

module.exports = { footprint };
