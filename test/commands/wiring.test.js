// The pins are those of the datasheets' tables.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { wiringOf } = require("../../dist/lib/cli/wiring");
const { planFor } = require("../../dist/lib/cli/wiring/plan");
const { BACKPACKS } = require("../../dist/lib/config/backpacks");
const { BOARDS } = require("../../dist/lib/config/boards");
const { InputError } = require("../../dist/lib/config/errors");
const { PANEL_NAMES } = require("../../dist/lib/config/panels");
const { allPinsOf } = require("../../dist/lib/config/setup");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { config, folderWith } = require("../support/command");
const { command } = require("../support/served-board");

const rowsOf = (table) => table.split("\n").map((line) => line.trim().replace(/ {2,}/g, " | "));

const CASES = [
  [{}, ["1 VSS | GND", "4 RS | A6", "5 RW | GND", "10 DB3 | leave open", "14 DB7 | B14", "15 A | 5 V (VCC) | 220 Ω"]],
  [{ wiring: { data: "A0 A1 A2 A3 B4 B5 B8 B9".split(" "), rw: "A4" } }, ["7 DB0 | A0", "14 DB7 | B9", "5 RW | A4"]],
  [
    { panel: "MC41605A12W" },
    [
      "3 V0 | 5 V (VCC) | 10 kΩ potentiometer: far end to pin 15 (VEE), wiper onwards",
      "15 VEE | only the potentiometer",
    ],
  ],
  [{ panel: "MC41605A12W", wiring: { bus: "i2c" } }, ["4 RS | backpack pin 4", "15 VEE | only the potentiometer"]],
  [{ panel: "MC42005B6W" }, ["6 E | A7 | level shifter", "15 LED+ | leave open", "HV | 5 V (VCC)"]],
  [{ panel: "NC2004A", wiring: { bus: "i2c" } }, ["15 A | backpack pin 15 | 30 Ω"]],
  [{ panel: "MGD2004B", vdd: 3.3, wiring: { bus: "i2c" } }, ["VCC | 3.3 V", "15 A | 5 V (VCC)"]],
  [
    { board: "rp2040", input: { keypad: { rows: ["D6", "D7", "D8", "D9"], cols: ["D10", "D11", "D12"] } } },
    ["2 VDD | 5 V (VBUS)", "row 4: * 0 # | D9 (GP9)", "column 3: 3 6 9 # | D12 (GP12)"],
  ],
  [{ panel: "MGD2004B" }, ["15 A | 5 V (VCC)"]],
  [
    { panel: "RW1063-16x2", wiring: { address: 0x3e } },
    ["7 SA0 | GND", "8 SA1 | 5 V (VCC)", "12 CSB | GND", "13 SDA | B3 | a branch of 4.7 kΩ to 5 V"],
  ],
  [{ panel: "40x4", wiring: { bus: "i2c" } }, ["10 RW | GND", "15 E2 | backpack pin 5"]],
  [{ board: "esp32", wiring: { bus: "i2c" } }, ["SDA | D21 (GPIO21) | level shifter"]],
  [{ board: "esp32", vdd: 3.3, wiring: { bus: "i2c" } }, ["SDA | D21 (GPIO21)", "VCC | 3.3 V"]],
  [{ board: "rp2040", wiring: { rw: "D15" } }, ["4 RS | D16 (GP16)", "11 DB4 | D18 (GP18) | level shifter"]],
  [{ board: "esp8266" }, ["6 E | D5 (NodeMCU D1)"]],
  [
    { wiring: { backlight: "B15" } },
    ["16 K | B15 | 470 Ω, then base of an NPN transistor: emitter to GND, collector onwards"],
  ],
  [{ input: { ladder: "A0" } }, ["A0, the keys | A0 | a branch of 100 kΩ to GND, then 51 kΩ"]],
];

function validSetups(configs) {
  return configs.flatMap((each) => {
    try {
      return resolveSetup(each);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

describe("charlcd wiring", () => {
  for (const [settings, expected] of CASES) {
    it(`wires ${JSON.stringify(settings)}`, () => {
      const rows = rowsOf(wiringOf(resolveSetup(settings)).table);
      for (const row of expected) assert.ok(rows.includes(row), `${row} is not among\n${rows.join("\n")}`);
    });
  }

  it("has one wire for each pin of the config, and power, with every board, panel and bus", () => {
    const buses = [
      ...["parallel", "i2c", "spi"].map((bus) => ({ bus })),
      ...Object.keys(BACKPACKS).map((backpack) => ({ backpack })),
    ];
    const lit = [{}, { backlight: "A8" }, { contrast: "A8" }];
    const setups = validSetups([
      ...Object.keys(BOARDS).flatMap((board) => buses.map((wiring) => ({ board, wiring }))),
      ...PANEL_NAMES.flatMap((panel) =>
        buses.flatMap((bus) => lit.map((light) => ({ panel, vdd: 5, wiring: { ...bus, ...light } }))),
      ),
    ]);
    assert.ok(setups.length > 500);
    for (const setup of setups) {
      const sources = planFor(setup).parts.flatMap(({ leads }) => leads.map(({ from }) => from));
      const pins = sources.filter((from) => BOARDS[setup.board].pins.includes(from));
      const configured = allPinsOf(setup).map(([, pin]) => pin);
      assert.deepEqual(pins.sort(), configured.sort(), JSON.stringify(setup));
      assert.ok(sources.includes("GND") && sources.includes("5 V"));
    }
  });

  it("draws a picture in which the names of keys stay text", async () => {
    const keypad = { rows: ["A0"], cols: ["B4", "B5"], layout: [["<b>", "&"]] };
    const cwd = folderWith(config({ input: { keypad } }));
    const { stdout } = await command(["wiring", "--svg", "wires.svg"], { cwd });
    assert.ok(rowsOf(stdout).includes("column 1: <b> | B4"));
    const svg = fs.readFileSync(path.join(cwd, "wires.svg"), "utf8");
    assert.match(svg, /^<svg xmlns[^]*>row 1: &#60;b&#62; &#38;<\/text>/);
  });
});
