const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { pinsOf } = require("../../dist/lib/config/setup");
const { played } = require("./support");

/** A CSV of acknowledged writes to one address, at about 100 kHz. */
function recorded(address, writes) {
  const byteLevels = (byte) =>
    [...`${byte.toString(2).padStart(8, "0")}0`].flatMap((bit) => [`0,${bit}`, `1,${bit}`, `0,${bit}`]);
  const levels = writes.flatMap((bytes) => [
    "1,1",
    "1,0",
    ...[address << 1, ...bytes].flatMap(byteLevels),
    "0,0",
    "1,0",
  ]);
  return `Time [us],SCL,SDA\n${[...levels, "1,1"].map((each, index) => `${index * 4},${each}\n`).join("")}`;
}

/** "A" on the common backpack. */
const LETTER = [0x49, 0x4d, 0x49, 0x1d, 0x19];

describe("replay of an I2C bus", () => {
  // "A" after each board's own order of ports.
  const ON_BACKPACK = [0x82, 0xa6, 0xa2, 0x8e, 0x8a];
  const ON_PLATE = [0x80, 0xa4, 0x84, 0xb0, 0x90];
  for (const [name, opening, port, states] of [
    ["MCP23008", [[0x00, 0]], 0x09, ON_BACKPACK],
    ["MCP23008", [], 0x0a, ON_BACKPACK],
    ["MCP23017", [[0x01, 0]], 0x13, ON_PLATE],
    ["MCP23017", [], 0x15, ON_PLATE],
    ["MCP23017", [], 0x19, ON_PLATE],
  ]) {
    it(`knows an ${name} by writes to its register ${port}`, async () => {
      const { text, notes } = await played(recorded(0x20, [...opening, ...states.map((byte) => [port, byte])]));
      assert.equal(text, "A|");
      assert.match(notes, new RegExp(`0x20 .* it is an ${name}`));
    });
  }

  it("takes the backpack that it is told of", async () => {
    const { text, notes } = await played(recorded(0x20, Array(4).fill([0x09, ...ON_BACKPACK])), {
      backpack: "mcp23008",
    });
    assert.deepEqual([text, notes], ["AAAA|", ""]);
  });

  it("names an MCP23008 as possible where long writes fit either chip", async () => {
    const { text, notes } = await played(recorded(0x20, Array(4).fill([0x09, ...LETTER])));
    assert.equal(text, "AAAA|");
    assert.match(notes, /may be an MCP23008/);
  });

  it("says nothing of them for a PCF8574's writes", async () => {
    const { text, notes } = await played(recorded(0x20, Array(4).fill(LETTER)));
    assert.deepEqual([text, notes], ["AAAA|", ""]);
  });

  it("notes a clock above the PCF8574's rating", async () => {
    const tenTimesFaster = recorded(0x27, [LETTER]).replace("[us]", "[ns]").replace(/^\d+/gm, "$&00");
    assert.match((await played(tenTimesFaster)).notes, /SCL runs at 8\d\d kHz .* rated for 100 kHz/);
  });

  it("suggests the 7-bit address for an 8-bit one", async () => {
    await assert.rejects(played(recorded(0x27, [LETTER]), { address: 0x4e }), /answer at 0x27; 0x4E .* try 0x27/);
  });
});

describe("replay of this driver behind a backpack", () => {
  for (const backpack of ["mcp23008", "mcp23017-plate", "74hc595"]) {
    it(`finds out by itself that it is the ${backpack}`, async () => {
      const simulation = createSimulation({ panel: "16x2", wiring: { backpack } });
      const { clock, pins } = simulation.board;
      const signals = pinsOf(simulation.setup.wiring);
      const wires = signals.map(([, pin]) => pins.get(pin));
      const rows = [`Time [ns],${signals.map(([key]) => key)}`];
      const sample = () => rows.push(`${Math.round(clock.now)},${wires.map(({ level }) => Number(level))}`);
      for (const wire of wires) wire.listeners.push(sample);
      simulation.connect().show(["Hi", "there"]);
      const { text, broken } = await played(rows.join("\n"));
      assert.deepEqual([text, broken], ["Hi|there", []]);
    });
  }
});
