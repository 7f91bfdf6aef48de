// The widgets that draw numbers, given what sensors really give.
const assert = require("node:assert/strict");
const { lines, simulate } = require("../support/display");
const { available, onPico } = require("../support/pico");

const HOURS = `[900, ${Array(15).fill(0)}, 0, 1, 2, 3, 4, 5, 6, 7]`;
const DEGREES = "\\xc2\\xb0";
/** An expression for the rows, and what a 20x4 must show. */
const CASES = [
  ['[NaN, Infinity, null, undefined].map(function (v) { return w.bar(v, 3) + "|"; })', Array(4).fill("   |")],
  ["[w.sparkline([0, NaN, 7, null, Infinity, undefined, -Infinity, 4])]", ["▁ █    ▅"]],
  ['[w.sparkline([NaN, NaN]) + "|", w.sparkline(new Float32Array([1, NaN, 8]), NaN, NaN)]', ["  |", "▁ █"]],
  [`[w.sparkline(${HOURS})]`, ["▁".repeat(12) + "▁▂▃▄▅▆▇█"]],
  [`["T " + w.sparkline(${HOURS}, 0, 7, 3), w.sparkline(new Uint8Array(200), 0, 1, 2)]`, ["T ▆▇█", "▁▁"]],
  ['w.bigDigits("3,5")', ["⚌⚌█   █⚌⚌", "▂▂█ , ▂▂█"]],
  [`w.bigDigits("7${DEGREES}C").concat(w.bigDigits("7\\xb0"))`, ["▔▔█ °C", "  █", "▔▔█ °", "  █"]],
  ['w.bigDigits("+7\\xc2\\xb5g/m7")', ["  ▔▔█      ▔▔█", "+   █ µg/m   █"]],
  ['w.bigDigits(NaN).concat(w.bigDigits(null)).map(function (row) { return row + "|"; })', Array(4).fill("   |")],
  [`w.bigDigits((0 / 0).toFixed(1) + "${DEGREES}").concat(w.bigDigits(-1 / 0 + "%"))`, ["    °", "", "", "    %"]],
];
const expected = CASES.map(([, rows]) => [...rows, "", "", ""].slice(0, 4));
const WIDGETS = 'var w = require("CharLCD-widgets");';

describe("widgets with real readings", () => {
  it("show a gap for a missing one, the newest that fit, and units", () => {
    const { run, glass } = simulate({ rom: "A02" });
    assert.deepEqual(
      CASES.map(([rows]) => (run(`${WIDGETS} lcd.show(${rows})`), lines(glass))),
      expected,
    );
  });

  (available ? it : it.skip)("do so on the Pico's firmware", async () => {
    const shown = [];
    const script = WIDGETS + CASES.map(([rows]) => `lcd.show(${rows}); print(".");`).join("\n");
    await onPico(script, { rom: "A02", onPrint: (_, { glass }) => shown.push(lines(glass)) });
    assert.deepEqual(shown, expected);
  });
});
