const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { createSimulation, simulateProgram } = require("espruino-charlcd/sim");
const { describeWith, folderWith } = require("../support/command");

const { ESPRUINO_DOCS } = process.env;
const WIRE = "var wire = new OneWire(A0); function ask(bytes) { wire.reset(); wire.skip(); wire.write(bytes); }";

function withSensor(options) {
  const sim = createSimulation();
  sim.run(WIRE);
  const scratchpad = () => Buffer.from(sim.run("ask(0xbe); wire.read(9)"));
  return { ...sim, sensor: sim.attach.ds18b20("A0", options), scratchpad };
}

describe("a DS18B20", () => {
  it("powers up with 85°C, and the CRC that goes with it", () => {
    assert.equal(withSensor().scratchpad().toString("hex"), "50054b467fff0c101c");
  });

  it("codes temperatures as its datasheet's table does", () => {
    const { sensor, run, advance, scratchpad } = withSensor();
    const TABLE = { 125: 0x07d0, 25.0625: 0x0191, 0.5: 8, "-0.5": 0xfff8, "-10.125": 0xff5e, "-55": 0xfc90 };
    for (const [celsius, code] of Object.entries(TABLE)) {
      sensor.temperature = Number(celsius);
      run("ask(0x44)");
      advance(750);
      assert.equal(scratchpad().readUInt16LE(), code, celsius);
    }
  });

  it("takes 93.75 ms for 9 bits, and keeps only copied settings through a power cut", () => {
    const { sensor, run, advance, scratchpad, powerCycle } = withSensor({ temperature: 21.9 });
    run("ask([0x4e, 0, 0, 0x1f]); ask(0x48); ask(0x44)");
    advance(90);
    assert.equal(run("wire.read()"), 0);
    advance(4);
    assert.deepEqual([run("wire.read()"), scratchpad().readInt16LE() / 16], [0xff, 21.5]);
    run("ask([0x4e, 0, 0, 0x5f])");
    powerCycle();
    run(WIRE);
    assert.deepEqual([sensor.resolution, scratchpad().readInt16LE() / 16], [9, 85]);
  });

  it("is found among others, lowest bit first, and an empty wire has none", () => {
    const { attach, run } = createSimulation();
    run(WIRE);
    assert.equal(run("[wire.reset(), wire.search().length, wire.read()].join()"), "false,0,255");
    const sensors = [1, 2, 3, 4, 5].map(() => attach.ds18b20("A0"));
    assert.equal(run("wire.search().join()"), [4, 2, 1, 5, 3].map((serial) => sensors[serial - 1].address).join());
    assert.throws(() => attach.ds18b20("A0", { address: "28" }), /16 hex digits/);
  });
});

describeWith(ESPRUINO_DOCS, "ESPRUINO_DOCS", "the official DS18B20 module", () => {
  const start = (code, setup) => {
    const module = fs.readFileSync(path.join(ESPRUINO_DOCS, "devices/DS18B20.js"), "latin1");
    const main = `const wire = new OneWire(A0), connect = require("DS18B20").connect; ${code}`;
    return simulateProgram(path.join(folderWith({ "main.js": main }), "main.js"), {
      storage: { DS18B20: module },
      setup,
    });
  };

  it("reads several sensors, with their resolutions and alarms", async () => {
    const { advance, serial } = await start(
      `const [warm, cold, noisy] = [1, 0, 2].map((index) => connect(wire, index));
      cold.setRes(10); cold.setAlarm(-20, 0); warm.setAlarm(0, 20); noisy.setAlarm(0, 30);
      print(warm.getTemp(), cold.getRes(), cold.isPresent());
      [warm, cold, noisy].forEach((sensor) => sensor.getTemp(print));
      setTimeout(() => print(warm.searchAlarm().join() === warm.sCode), 1000);`,
      ({ attach }) => {
        for (const temperature of [21.5625, -10.3]) attach.ds18b20("A0", { temperature });
        attach.ds18b20("A0").noisy = true;
      },
    );
    advance(2000);
    assert.deepEqual(serial("USB").sent.trim().split("\r\n"), ["85 10 true", "-10.5", "21.5625", "null", "true"]);
  });

  it("says when there is none", () => assert.rejects(start("connect(wire)"), /No DS18B20 found/));
});
