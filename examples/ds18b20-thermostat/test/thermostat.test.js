const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");

const MAIN = path.join(__dirname, "../main.ts");
/** Long enough for a new reading, whenever the last one began. */
const A_READING = 3000;

async function thermostatIn(temperature, storage) {
  let sensor;
  const setup = ({ attach }) => (sensor = attach.ds18b20("A0", { temperature }));
  const sim = await simulateProgram(MAIN, { panel: "16x2", storage, setup });
  sim.advance(A_READING);
  return { sim, sensor, heater: sim.board.pins.get("A1"), rows: () => sim.glass.rows.map((row) => row.trimEnd()) };
}

describe("the DS18B20 thermostat", () => {
  it("heats a freezing room", async () => {
    const { sim, heater, rows } = await thermostatIn(-3.5);
    assert.deepEqual([rows(), heater.level, sim.violations], [["Room -3.5°C", "Set  20°C heat"], true, []]);
  });

  it("switches half a degree either side of the target", async () => {
    const { sim, sensor, heater } = await thermostatIn(19);
    const heatsAt = (temperature) => {
      sensor.temperature = temperature;
      sim.advance(A_READING);
      return heater.level;
    };
    assert.deepEqual([20.25, 20.5, 19.75, 19.25].map(heatsAt), [true, false, false, true]);
  });

  for (const [fault, change] of Object.entries({ "falls off": { connected: false }, "is garbled": { noisy: true } })) {
    it(`stops heating when the sensor ${fault}`, async () => {
      const { sim, sensor, heater, rows } = await thermostatIn(10);
      Object.assign(sensor, change);
      sim.advance(A_READING);
      assert.deepEqual([rows()[0], heater.level], ["No reading", false]);
    });
  }

  it("raises the target once for each press, and keeps it through a power cut", async () => {
    const { sim, rows } = await thermostatIn(25, { "thermostat.json": { target: 18 } });
    sim.press("BTN");
    sim.powerCycle();
    sim.advance(A_READING);
    assert.deepEqual([rows(), sim.violations], [["Room 25.0°C", "Set  19°C"], []]);
  });

  it("has the old target or the new one, whichever write a power cut stops", async () => {
    const { sim, rows } = await thermostatIn(25, { "thermostat.json": { target: 16 } });
    for (let write = 1, cut; cut?.happened !== false; write++) {
      const before = parseInt(rows()[1].slice(3));
      cut = sim.faults.cutPowerBeforeWrite(write);
      sim.press("BTN");
      sim.advance(A_READING);
      assert.ok([before, before < 24 ? before + 1 : 16].includes(parseInt(rows()[1].slice(3))), rows()[1]);
    }
  });

  it("starts though its settings are damaged", async () => {
    const { rows } = await thermostatIn(25, { "thermostat.json": '{"tar' });
    assert.equal(rows()[1], "Set  20°C");
  });

  it("holds a simulated room near the target", async () => {
    const { glass, advance } = await simulateProgram(MAIN, { setup: path.join(__dirname, "../room.mjs") });
    advance(120e3);
    assert.match(glass.rows[0], /^Room (19|20)\.\d°C/);
  });
});
