const assert = require("node:assert/strict");
const fs = require("node:fs");
const { createSimulation } = require("espruino-charlcd/sim");
const { describeWith } = require("../support/command");
const { available, onPico } = require("../support/pico");

const { ESPRUINO_DOCS } = process.env;
const official = (name) => fs.readFileSync(`${ESPRUINO_DOCS}/devices/${name}.js`, "latin1");

function withChip(kind, address, options) {
  const sim = createSimulation();
  sim.run("I2C1.setup()");
  const read = (register, count) => Buffer.from(sim.run(`I2C1.readReg(${address}, ${register}, ${count})`));
  const write = (...bytes) => sim.run(`I2C1.writeTo(${address}, ${bytes})`);
  return { sim, chip: sim.attach[kind](options), read, write, hex: (...args) => read(...args).toString("hex") };
}

describe("a DS3231", () => {
  const withClock = (options) => withChip("ds3231", 0x68, options);

  it("starts in 2000 with OSF set, which a write can only clear", () => {
    const { hex, write } = withClock();
    assert.deepEqual([hex(0, 7), hex(0x0e, 2)], ["00000001010100", "1c88"]);
    write(0x0f, 0x08);
    write(0x0f, 0x8b);
    assert.equal(hex(0x0f, 1), "08");
  });

  it("carries into the next day, month, year and century, and knows leap years", () => {
    for (const [time, registers] of [
      ["2024-02-28T23:59:59", "00000004290224"],
      ["2025-02-28 23:59:59", "00000006010325"],
      ["2025-11-30T23:59:59", "00000001011225"],
      ["2099-12-31T23:59:59", "00000005018100"],
    ]) {
      const { sim, hex } = withClock({ time });
      sim.advance(1000);
      assert.equal(hex(0, 7), registers, time);
    }
  });

  it("counts in twelve hours, and starts a second afresh when the seconds are written", () => {
    const { sim, chip, hex, write } = withClock({ time: "2025-06-14T06:00" });
    sim.advance(700);
    write(0, 0x59, 0x59, 0x51);
    sim.advance(900);
    assert.equal(hex(0, 3), "595951");
    sim.advance(100);
    assert.deepEqual([hex(0, 3), chip.time], ["000072", "2025-06-14T12:00:00"]);
  });

  it("flags each alarm when it is due", () => {
    const { sim, hex, write } = withClock({ time: "2025-06-14T06:59:50" });
    write(0x07, 0x55, 0x80, 0x80, 0x80, 0x00, 0x07, 0x46);
    const flags = [4000, 1000, 5000].map((milliseconds) => (sim.advance(milliseconds), hex(0x0f, 1)));
    assert.deepEqual(flags, ["08", "09", "0b"]);
  });

  it("gives quarters of a degree, and goes round from the last register to the first", () => {
    const { chip, hex } = withClock({ time: "2025-06-14T06:59:50", temperature: 25.25 });
    assert.equal(hex(0x11, 3), "194050");
    chip.temperature = -0.25;
    assert.equal(hex(0x11, 2), "ffc0");
  });

  it("runs on through a power cut, and refuses a time that there is not", () => {
    const { sim, chip } = withClock({ time: "2025-06-14T06:59:50" });
    sim.powerCycle();
    sim.advance(15000);
    assert.equal(chip.time, "2025-06-14T07:00:05");
    for (const time of ["2025-02-30T00:00", "06:30", "1999-01-01T00:00"])
      assert.throws(() => (chip.time = time), /a DS3231's time is text such as/);
  });
});

describe("a BME280", () => {
  it("sleeps until it is told to measure, and then gives the raw numbers of the maker's worked example", () => {
    const { chip, hex, read, write } = withChip("bme280", 0x76, { temperature: 25.08248, pressure: 1006.5327 });
    assert.deepEqual([hex(0xd0, 1), hex(0xf7, 8)], ["60", "8000008000008000"]);
    write(0xf4, 0x25);
    chip.temperature = 0;
    const data = read(0xf7, 8);
    const raw = [data.readUIntBE(0, 3) >> 4, data.readUIntBE(3, 3) >> 4, data.readUInt16BE(6)];
    assert.deepEqual([raw, hex(0xf4, 1)], [[415148, 519888, 0x8000], "24"]);
  });

  it("forgets its settings at a reset or a power cut, and can be unplugged", () => {
    const { sim, chip, hex, write } = withChip("bme280", 0x77, { address: 0x77 });
    for (const forget of [() => write(0xe0, 0xb6), () => (sim.powerCycle(), sim.run("I2C1.setup()"))]) {
      write(0xf2, 1, 0xf4, 0x27);
      assert.equal(hex(0xf2, 3), "010027");
      forget();
      assert.equal(hex(0xf2, 3), "000000");
    }
    chip.connected = false;
    assert.throws(() => hex(0xd0, 1), /Timeout on I2C/);
  });
});

it("the sensors offer their values as sliders", () => {
  const { attach } = createSimulation();
  const [probe, clock, air] = [attach.ds18b20("B1"), attach.ds3231({ time: "2025-06-14T06:59" }), attach.bme280()];
  const values = { "DS18B20 on B1": 3, "DS3231 time of day": 18.25, "BME280 humidity": 91 };
  for (const [name, value] of Object.entries(values)) attach.sliders.find((each) => each.name === name).set(value);
  assert.deepEqual([probe.temperature, clock.time, air.humidity], [3, "2025-06-14T18:15:00", 91]);
});

describeWith(ESPRUINO_DOCS, "ESPRUINO_DOCS", "the official modules", () => {
  const CONNECT = 'var rtc = require("DS3231").connect(I2C1, {DST: false}), bme = require("BME280").connect(I2C1);';
  const wiring = { bus: "i2c", scl: "B8", sda: "B9" };

  function assertNear({ temp, humidity, pressure }, air) {
    const errors = [temp - air.temperature, humidity - air.humidity, pressure - air.pressure];
    assert.ok(Math.max(...errors.map(Math.abs)) < 0.02, `${JSON.stringify(air)} is off by ${errors}`);
  }

  it("read and set both chips, on the display's bus", () => {
    const sim = createSimulation({ wiring, modules: { DS3231: official("DS3231"), BME280: official("BME280") } });
    const [clock, sensor] = [sim.attach.ds3231({ time: "2025-02-14T06:59:50" }), sim.attach.bme280()];
    sim.connect();
    sim.run(CONNECT);
    assert.equal(sim.run("rtc.readDateTime()"), "14/02/25 06:59:50");
    sim.run("rtc.setDate(31, 12, 26); rtc.setTime(23, 59)");
    sim.advance(61000);
    assert.equal(clock.time, "2027-01-01T00:00:01");
    for (const temperature of [-40, 21.5, 85])
      for (const [humidity, pressure] of [
        [0, 300],
        [47, 1013],
        [100, 1100],
      ]) {
        Object.assign(sensor, { temperature, humidity, pressure });
        assertNear(sim.run("bme.getData()"), { temperature, humidity, pressure });
      }
  });

  (available ? it : it.skip)("do so on the Pico's firmware", async () => {
    const air = { temperature: -3.5, humidity: 88, pressure: 987 };
    const setup = ({ attach }) => [attach.ds3231({ time: "2025-06-14T06:59:50" }), attach.bme280(air)];
    const files = ["DS3231", "BME280"].map((name) => [name, official(name)]);
    const script = `${CONNECT} print(rtc.readDateTime()); print(JSON.stringify(bme.getData()));`;
    const { printed } = await onPico(script, { wiring, setup, files });
    assert.match(printed[0], /^14\/06\/25 06:59:5/);
    assertNear(JSON.parse(printed[1]), air);
  });
});
