const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { Bench, running } = require("../support/bench");
const { lines } = require("../support/display");

const RULES = ["tcycE", "PWEH", "tAS", "tAH", "tDSW", "tH", "tDDR"];
/** From the sheets: the rules above in ns, then instruction, data and Clear in us. */
const SHEETS = [
  [{ panel: "MC42005B6W" }, 1200, 140, 0, 10, 40, 10, 100, 39, 43, 1530],
  [{ panel: "MGD2004B" }, 500, 220, 40, 10, 60, 20, 120, 40, 46, 1640],
  [{ panel: "MC41605A12W" }, 500, 230, 40, 10, 80, 10, 120, 18.5, 18.5, 760],
  [{ panel: "MC41605A12W", vdd: 2.7 }, 1000, 450, 60, 20, 195, 10, 360, 18.5, 18.5, 760],
  [{ panel: "NC2004A" }, 500, 230, 40, 10, 80, 10, 100, 39, 43, 1530],
  [{ panel: "20x4" }, 1200, 230, 40, 10, 80, 20, 120, 40, 46, 1640],
];

/** For each rule, a waveform in which only that time is `ns` and every other is ample. */
const WAVEFORMS = {
  tcycE: (bench, ns, { PWEH }) =>
    bench
      .after(0, { rw: true })
      .after(1e4, { e: true })
      .after(PWEH, { e: false })
      .after(ns - PWEH, { e: true }),
  PWEH: (bench, ns) => bench.after(0, { e: true }).after(ns, { e: false }),
  tAS: (bench, ns) => bench.after(0, { rs: true }).after(ns, { e: true }),
  tAH: (bench, ns) => bench.pulse(false, 0x38).after(ns, { rs: true }),
  tDSW: (bench, ns) => bench.after(0, { e: true }).after(1e4, { data: 0x38 }).after(ns, { e: false }),
  tH: (bench, ns) => bench.pulse(false, 0x38).after(ns, { data: 0 }),
  tDDR: (bench, ns) =>
    bench
      .after(0, { rw: true })
      .after(1e4, { e: true })
      .port.sample(bench.now + ns),
};

describe("timing rules", () => {
  for (const [options, ...figures] of SHEETS) {
    describe(Object.values(options).join(" at "), () => {
      const limits = Object.fromEntries(RULES.map((rule, index) => [rule, figures[index]]));
      for (const rule of RULES.filter((each) => limits[each] > 0)) {
        const judge = (ns) => {
          const bench = new Bench(options);
          WAVEFORMS[rule](bench, ns, limits);
          return bench.violations.map(({ rule: broken, measured, limit }) => [broken, measured, limit]);
        };
        it(`reports ${rule} a nanosecond short`, () =>
          assert.deepEqual(judge(limits[rule] - 1), [[rule, limits[rule] - 1, limits[rule]]]));
        it(`accepts ${rule} exactly met`, () => assert.deepEqual(judge(limits[rule]), []));
      }

      [
        ["an instruction", false, 0x80],
        ["a data write", true, 0x20],
        ["Clear", false, 0x01],
        ["Home", false, 0x02],
      ].forEach(([name, rs, byte], index) => {
        it(`loses a byte sent a hair before ${name} is over, with the oscillator 30% slow`, () => {
          const limit = (figures[7 + Math.min(index, 2)] * 1000) / 0.7;
          const [early, timely] = [limit - 1, limit].map((gap) =>
            running(options).pulse(rs, byte).pulse(true, 0x41, gap),
          );
          assert.deepEqual([early.glass.rows[0].trim(), early.violations.map(({ rule }) => rule)], ["", ["busy"]]);
          assert.deepEqual([timely.glass.rows[0].trim(), timely.violations], ["A", []]);
        });
      });
    });
  }

  it("loses what is sent in the first 40 ms", () => {
    const at = (time) => Object.assign(new Bench(), { now: 0 }).pulse(false, 0x0c, time);
    assert.match(at(40e6 - 1).violations[0].message, /power-up needs 40 ms/);
    assert.equal(at(40e6 - 1).chip.registers.displayOn, false);
    assert.deepEqual(at(40e6).violations, []);
  });

  it("reports RS changing while E is high, and when", () => {
    const [{ rule, time }] = new Bench().after(0, { e: true }).after(500, { rs: true }).violations;
    assert.deepEqual([rule, time], ["tAS", 41e6 + 500]);
  });

  it("judges any program that moves the pins", () => {
    const { run, advance, glass, violations } = createSimulation();
    advance(50);
    run(`function half(rs, bits) { digitalWrite(A6, rs); digitalWrite([B14, B13, B10, B1], bits); A7.set(); A7.reset(); }
      [2, 0, 12].forEach(function (bits) { half(0, bits); }); half(1, 4); half(1, 1);`);
    assert.deepEqual([lines(glass)[0], violations], ["A", []]);
    run("half(0, 0); half(0, 1); half(1, 4);");
    assert.equal(violations[0].rule, "busy");
  });

  it("reports the board and the chip driving the data lines at once", () => {
    const { run, advance, violations } = createSimulation({ wiring: { rw: "A4" } });
    advance(50);
    run("A6.reset(); A4.set(); A7.set();");
    assert.deepEqual(violations, []);
    run("B14.reset();");
    assert.deepEqual(
      violations.map(({ rule }) => rule),
      ["contention"],
    );
  });

  it("reports a function set that clears DL on a serial bus", () => {
    const { run, advance, violations } = createSimulation({ panel: "RW1063-16x2" });
    advance(50);
    run("I2C2.setup({ scl: B10, sda: B3 }); I2C2.writeTo(0x3c, 0, 0x28);");
    assert.deepEqual(
      violations.map(({ rule }) => rule),
      ["DL"],
    );
  });

  it("loses characters that a 400 kHz run brings faster than an RW1063 takes them", () => {
    const { run, advance, violations } = createSimulation({ panel: "RW1063-16x2" });
    advance(50);
    run("I2C2.setup({ scl: B10, sda: B3, bitrate: 400000 }); I2C2.writeTo(0x3c, 0x40, 'ab');");
    assert.deepEqual(
      violations.map(({ rule, measured }) => [rule, measured]),
      [["busy", 22500]],
    );
  });
});
