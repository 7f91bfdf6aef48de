// The Raspberry Pi Pico's firmware, with the display on its default pins.
const { openCode } = require("../dist/lib/build/open-code");
const { resolveSetup } = require("../dist/lib/config/validate");
const { onPico } = require("../test/support/pico");
const { available } = require("./rp2040-emu/board");

const BUSES = { "4-bit": {}, "PCF8574, 100 kHz": { bus: "i2c" } };
const frame = (letters) => `lcd.show(${JSON.stringify([...letters].map((letter) => letter.repeat(20)))})`;
const WORK = { "a full 20x4 frame": frame("efgh"), "one character": 'lcd.put(3, 1, "x")' };

const timed = (code) => `start = getTime(); ${code}; print((getTime() - start) * 1000);`;

async function* rp2040() {
  if (!available) return console.log("The section rp2040 needs ESPRUINO_RP2040_ELF and RP2040_BOOTROM.");
  for (const [bus, wiring] of Object.entries(BUSES)) {
    const options = { board: "rp2040", panel: "20x4", wiring };
    const script = `var start, lcd; ${timed(`lcd = ${openCode(resolveSetup(options))}`)}
      lcd.put(0, 0, "x"); ${frame("abcd")}; ${Object.values(WORK).map(timed).join("")}`;
    const { printed, violations } = await onPico(script, { ...options, connect: false });
    if (violations.length) throw new Error(`${bus}: ${violations[0].message}`);
    for (const [index, work] of ["connect", ...Object.keys(WORK)].entries())
      yield { title: `RP2040, ${bus}: ${work}`, value: Number(printed[index]), unit: "ms" };
  }
}

module.exports = { rp2040 };
