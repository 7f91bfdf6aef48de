// `charlcd bench`'s workloads, and healing, on each bus.
const fs = require("node:fs");
const path = require("node:path");
const { TOOLS_FOLDER } = require("../dist/lib/build/paths");
const { STOCK_NAME, WORK_TITLES, benchPlan, speedUp } = require("../dist/lib/cli/bench-plan");
const { resolveSetup } = require("../dist/lib/config/validate");
const { onPico } = require("../test/support/pico");
const { stockModule } = require("./stock");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const BUSES = {
  "4-bit": {},
  "8-bit": { wiring: { data: ["A0", "A1", "A2", "A3", "B1", "B10", "B13", "B14"] } },
  "4-bit with RW": { wiring: { rw: "A4" } },
  "PCF8574, 100 kHz": { wiring: I2C1 },
  "PCF8574, 100 kHz, long writes": { wiring: { ...I2C1, longWrites: true } },
  "RW1063 I2C, 400 kHz": { panel: "RW1063-16x2", wiring: { ...I2C1, bitrate: 400000 } },
  "RW1063 software SPI": { panel: "RW1063-16x2", wiring: { bus: "spi", software: true } },
};

/** The most milliseconds that the calls which the stock module has too may take. */
const CEILINGS = {
  "4-bit": {
    CharLCD: { connect: 156, redraw: 24.5, character: 4 },
    "drop-in": { connect: 150, redraw: 16.7, character: 2.2 },
  },
  "PCF8574, 100 kHz": { CharLCD: { connect: 205, character: 7.9 } },
};

/** Each driver gets a board of its own, so that its `connect` loads everything that it needs. */
async function timeBus(bus, options) {
  const files = [["bench", fs.readFileSync(path.join(TOOLS_FOLDER, "bench.js"), "latin1")]];
  if (stockModule) files.push([STOCK_NAME, stockModule]);
  const plan = benchPlan(resolveSetup(options), Boolean(stockModule), "CharLCD").filter(
    ({ driver }) => driver === "CharLCD" || !options.wiring?.rw,
  );
  for (const driver of new Set(plan.map((each) => each.driver))) {
    const steps = plan.filter((each) => each.driver === driver);
    const script = `global.tool = require("bench"); ${steps.map(({ prepare, measure }) => `${prepare}; print(${measure});`).join("")}`;
    const { printed, violations } = await onPico(script, { ...options, files, connect: false });
    if (driver !== "stock" && violations.length) throw new Error(`${bus}: ${violations[0].message}`);
    steps.forEach((step, index) => (step.milliseconds = Number(printed[index])));
  }
  const stock = (work) => plan.find((step) => step.driver === "stock" && step.work === work)?.milliseconds;
  return plan.map((step) => ({
    title: `${bus}, ${step.driver}: ${WORK_TITLES[step.work]}`,
    value: step.milliseconds,
    unit: "ms",
    most: CEILINGS[bus]?.[step.driver]?.[step.work],
    note: speedUp(step, step.milliseconds, stock),
  }));
}

/** The longest gap between two turns of a 5 ms timer, over two rounds of healing a page with glyphs. */
async function timeHealing(bus) {
  const script = `lcd.show(["Boiler in Łódź", "Flow 61.5°C"]); global.gap = 0; global.last = 0;
    setInterval(function () { var now = getTime(); if (last) gap = Math.max(gap, now - last); last = now; }, 5);
    setTimeout(function () { print(gap * 1000); clearInterval(); }, 4000);`;
  const { printed } = await onPico(script, { ...BUSES[bus], heal: 2000, lingerMs: 5000 });
  return {
    title: `${bus}: the longest gap in a 5 ms timer, with heal`,
    value: Number(printed[0]),
    unit: "ms",
    most: 35,
  };
}

async function* buses() {
  for (const [bus, options] of Object.entries(BUSES)) yield* await timeBus(bus, { panel: "NC2004A", ...options });
  for (const bus of ["4-bit", "4-bit with RW", "PCF8574, 100 kHz"]) yield timeHealing(bus);
}

module.exports = { buses };
