// The thermostat example on the real Pico firmware, which times each 1-Wire slot itself.
const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { ROOT, describeWith } = require("../support/command");
const { available, onPico } = require("../support/pico");

const MAIN = path.join(ROOT, "examples/ds18b20-thermostat/main.ts");
/** From the DS18B20's datasheet, in nanoseconds: a reset, when a bit is sampled, and how long the sensor holds the wire. */
const [RESET, SAMPLE, ZERO, PRESENCE] = [480e3, 30e3, 60e3, 180e3];

/** Puts a sensor on A0 that goes by the wire's edges alone. */
function attachByEdges({ attach, board: { clock, pins } }, temperature) {
  const [sensor, wire] = [attach.ds18b20("A0", { temperature }), pins.get("A0")];
  let [fellAt, lowUntil] = [undefined, 0];
  // The emulator does not say that an output is an open drain.
  const set = wire.set.bind(wire);
  wire.set = (_mode, latch) => set("opendrain_pullup", latch);
  wire.outside = () => clock.now >= lowUntil;
  wire.listeners.push(() => {
    if (wire.driven === false) return void (fellAt = clock.now);
    const length = clock.now - fellAt;
    if (length >= RESET) lowUntil = sensor.reset() ? clock.now + PRESENCE : 0;
    else if (!sensor.slot(Number(length < SAMPLE))) lowUntil = fellAt + ZERO;
  });
}

describeWith(available, "ESPRUINO_PICO_ELF", "the thermostat on the real Pico firmware", () => {
  it("reads the sensor and its settings, and heats, as in the simulator", async () => {
    const [temperature, settings] = [-3.5, '{"target":18}'];
    const simulated = await simulateProgram(MAIN, {
      panel: "16x2",
      storage: { "thermostat.json": settings },
      setup: ({ attach }) => attach.ds18b20("A0", { temperature }),
    });
    simulated.advance(1500);
    const real = await onPico("load();", {
      panel: "16x2",
      connect: false,
      modules: programImage(simulated.setup, await compileProgram(MAIN)).files,
      files: [["thermostat.json", settings]],
      setup: (simulation) => attachByEdges(simulation, temperature),
      lingerMs: 1500,
    });
    assert.deepEqual(
      real.glass.rows.slice(0, 2).map((row) => row.trimEnd()),
      ["Room -3.5°C", "Set  18°C heat"],
    );
    assert.deepEqual(
      [real.glass.rows, real.board.pins.get("A1").level, real.violations],
      [simulated.glass.rows, true, []],
    );
  });
});
