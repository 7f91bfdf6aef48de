const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");

async function desk() {
  const { default: play } = await import("../world.mjs");
  let world;
  const setup = (sim) => void (world = play(sim));
  const sim = await simulateProgram(path.join(__dirname, "../main.ts"), { ...config, setup });
  const rows = () => sim.glass.rows.map((row) => row.trimEnd());
  /** Lets up to 45 s pass, until the top row matches. Returns both rows. */
  function until(pattern) {
    for (let waited = 0; waited < 45000 && !pattern.test(rows()[0]); waited += 250) sim.advance(250);
    assert.match(rows()[0], pattern);
    return rows();
  }
  function join(password) {
    for (const key of ["select", "select"]) sim.press(key);
    assert.deepEqual(until(/HomeNet/), [">HomeNet     -48", " Café Zürich -80"]);
    sim.press("select");
    sim.type(`${password}\n`);
  }
  return { sim, ...world, until, join };
}

describe("the weather panel", () => {
  it("joins a network, takes turns with the weather and MQTT, and does so again after a power cut", async () => {
    const { sim, broker, until, join } = await desk();
    join("Sun7rise");
    assert.deepEqual(until(/Connected/), ["Connected", "192.168.1.50"]);
    sim.powerCycle();
    assert.deepEqual(until(/Łódź/), ["Łódź", "21.5°C 3.2 m/s"]);
    assert.deepEqual(until(/Power/), ["Power 1500 W", "████████"]);
    broker.publish("desk/note", "Pralka skończyła. ".repeat(9));
    assert.deepEqual([until(/Message/)[1], sim.violations], ["Pralka skończyła", []]);
  });

  it("says that a wrong key failed", async () => {
    const { weather, until, join } = await desk();
    join("a");
    until(/Failed/);
    assert.deepEqual(weather.requests, []);
  });

  it("comes back after the network, the broker and the weather have been away", async () => {
    const { sim, home, broker, weather, until, join } = await desk();
    join("Sun7rise");
    until(/Łódź/);
    [home.connected, broker.connected, weather.answer] = [false, false, "<html>Bad gateway"];
    assert.equal(until(/00:0\d/)[1], "No Wi-Fi");
    home.connected = true;
    sim.advance(35000);
    [broker.connected, weather.answer] = [true, { place: "Oslo", temperature: -3, wind: 9 }];
    broker.publish("desk/power", "750", { retain: true });
    until(/Power 750 W/);
    assert.deepEqual(until(/Oslo/), ["Oslo", "-3.0°C 9 m/s"]);
  });
});
