// Which real firmware a script runs on. With REAL_BOARD=rp2040, the tests of an Espruino Pico run on a Raspberry Pi Pico.
const pico = require("../../benchmark/pico-emu/emulator");
const rp2040 = require("../../benchmark/rp2040-emu/emulator");

const asPico = process.env.REAL_BOARD === "rp2040";
/** What only pico-emu or an STM32 has: Ctrl-C in mid-task, its timers' registers, a serial port, and a true open drain. */
const STM32_ONLY = /!interrupt|peek16\(0x4001|listen\(Serial2|OneWire/;

let currentTest;
if (asPico)
  globalThis.beforeEach?.(function () {
    currentTest = this.currentTest;
  });

function emulate(script, { board, ...options }, onEvent) {
  if (board !== "rp2040" && !asPico) return pico.emulate(script, options, onEvent);
  if (STM32_ONLY.test(script + options.files)) currentTest?.skip();
  return rp2040.emulate(script, { ...options, asPico: board !== "rp2040" }, onEvent);
}

module.exports = { available: (asPico ? rp2040 : pico).available, emulate };
