const assert = require("node:assert/strict");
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
  for (const [name, direction, port] of [
    ["MCP23008", 0x00, 0x09],
    ["MCP23008", 0x00, 0x0a],
    ["MCP23017", 0x01, 0x13],
    ["MCP23017", 0x00, 0x14],
  ]) {
    it(`knows an ${name} by writes to its register ${port}`, async () => {
      const writes = [[direction, 0], ...LETTER.map((byte) => [port, byte])];
      await assert.rejects(played(recorded(0x20, writes)), new RegExp(`0x20 .* it is an ${name}, not a PCF8574`));
    });
  }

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
