const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");

/** A Saturday, a few seconds before the pump is due. */
async function greenhouse(time = "2025-06-14T06:59:55") {
  let clock, air;
  function setup({ attach }) {
    clock = attach.ds3231({ time });
    air = attach.bme280({ temperature: 21.5, humidity: 64, pressure: 1013 });
  }
  const sim = await simulateProgram(path.join(__dirname, "../main.ts"), { ...config, setup });
  const rows = () => sim.glass.rows.map((row) => row.trimEnd());
  /** Presses keys, and returns the selected line. */
  function press(keys) {
    for (const key of keys.split(" ")) {
      sim.press(key);
      sim.advance(300);
    }
    return sim.glass.rows.find((row) => row.startsWith(">"));
  }
  function unlock(pin = "1234") {
    press("select");
    sim.type(`${pin}\n`);
    sim.advance(500);
  }
  const relays = () => ["B15", "B14"].map((name) => sim.board.pins.get(name).level);
  sim.advance(1500);
  return { sim, clock, air, rows, press, unlock, relays };
}

describe("the greenhouse", () => {
  it("shows the air, waters on time, and keeps a log", async () => {
    const { sim, clock, rows, relays } = await greenhouse();
    assert.match(rows()[0], /^2025-06-14 {2}06:59:5\d$/);
    assert.deepEqual(rows().slice(1), ["21.5°C 64% 1013hPa", "Światło ✓    Pompa -", "W normie"]);
    sim.advance(6000);
    assert.deepEqual(relays(), [true, true]);
    clock.time = "2025-06-14T09:00:00";
    sim.advance(2000);
    assert.deepEqual([relays(), sim.violations], [[false, false], []]);
    assert.equal(
      sim.run('require("Storage").open("log.csv", "r").read(200)'),
      "2025-06-14 07:00,21.5,64,1013\n2025-06-14 09:00,21.5,64,1013\n",
    );
  });

  it("opens only to the PIN, and keeps a schedule through a power cut", async () => {
    const { sim, rows, press, unlock, relays } = await greenhouse("2025-06-14T08:00");
    unlock("1233");
    assert.equal(rows()[0], "Błędny PIN");
    sim.advance(2000);
    unlock();
    assert.match(press("select down down down select down select select"), /^>Wyłącz 1 +10:00/);
    sim.powerCycle();
    sim.advance(1500);
    unlock();
    assert.match(press("select down down down"), /^>Wyłącz 1 +10:00/);
    assert.deepEqual(relays(), [true, false]);
  });

  it("lays an alarm over an unfinished edit, and gives the edit back", async () => {
    const { sim, air, rows, press, unlock } = await greenhouse("2025-06-14T12:01");
    unlock();
    const edit = press("down down select select down");
    assert.match(edit, /^>Temp\. min +\[8\.5°C\]/);
    air.temperature = 3;
    sim.advance(1500);
    assert.deepEqual(rows().slice(0, 2), ["🔔 Mróz", "3.0°C"]);
    assert.equal(press("select"), edit);
    press("select up select down select");
    assert.equal(rows()[0], ">06-14 12:01 Mróz");
  });

  it("keeps the last alarms, a log and a setting in what is left of a Pico", async () => {
    const { sim, air, press, unlock } = await greenhouse("2025-06-14T12:00");
    for (let turn = 0; turn < 44; turn++) {
      air.temperature = turn % 2 ? 20 : 40;
      sim.advance(1200);
    }
    press("select");
    unlock();
    assert.match(press("down down select select down select"), /^>Temp\. min +8\.5°C/);
    const { files } = sim.board.storage;
    assert.deepEqual(JSON.parse(files.get("settings.json")), { "Alarmy/Temp. min": 8.5 });
    assert.equal(sim.run("history().length"), 20);
  });

  it("sets the clock, which runs on meanwhile", async () => {
    const { sim, clock, press, unlock } = await greenhouse("2025-06-14T12:01");
    unlock();
    press("up up select select down");
    sim.advance(2000);
    press("select select select down select down select select");
    assert.match(clock.time, /^2025-06-15T13:01:0/);
  });

  it("stops the pump while the clock is away, and finds the sensor again", async () => {
    const { sim, clock, air, rows, relays } = await greenhouse("2025-06-14T07:01");
    clock.connected = false;
    sim.advance(6000);
    assert.deepEqual([rows()[0], relays()], ["Brak zegara", [false, false]]);
    [clock.connected, air.connected] = [true, false];
    sim.advance(6000);
    assert.deepEqual([rows()[1], relays()], ["Brak czujnika", [true, true]]);
    air.connected = true;
    sim.advance(6000);
    assert.equal(rows()[1], "21.5°C 64% 1013hPa");
  });
});
