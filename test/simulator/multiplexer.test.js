// Two displays behind one are tested by the example in docs/backpacks.md.
const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");

describe("a TCA9548A", () => {
  const SETUP = "I2C2.setup({ scl: B10, sda: B3 });";
  const CONNECT = `${SETUP} require("CharLCD").connectI2C(I2C2).print("Hi")`;

  it("hides the display until its channel is opened, and again after a power cycle", () => {
    const { attach, glass, powerCycle, run } = createSimulation({ wiring: { bus: "i2c" } });
    attach.multiplexer(3, 0x71);
    run(`${SETUP} I2C2.writeTo(0x71, 0xf7)`);
    assert.throws(() => run(CONNECT), /nothing answers/);
    run(`I2C2.writeTo(0x71, 8); ${CONNECT}`);
    assert.deepEqual([glass.rows[0].trim(), run("I2C2.readFrom(0x71, 1)[0]")], ["Hi", 8]);
    powerCycle();
    assert.throws(() => run(CONNECT), /nothing answers/);
  });

  it("refuses a channel, an address or a bus that it cannot have", () => {
    const { attach } = createSimulation({ wiring: { bus: "i2c" } });
    assert.throws(() => attach.multiplexer(8), /channel is a number from 0 to 7, not 8/);
    assert.throws(() => attach.multiplexer(0, 0x27), /address is a number from 0x70 to 0x77/);
    assert.throws(() => createSimulation().attach.multiplexer(0), /wired to I2C/);
  });
});
