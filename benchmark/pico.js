// The figures of docs/performance.md: `charlcd bench`'s workloads on the real Pico firmware, under the emulator.
const fs = require("node:fs");
const path = require("node:path");
const { readBuiltModules } = require("../dist/lib/build/built-modules");
const { TOOLS_FOLDER } = require("../dist/lib/build/paths");
const { STOCK_NAME, WORK_TITLES, benchPlan, speedUp } = require("../dist/lib/cli/bench-plan");
const { drawTable } = require("../dist/lib/cli/render/table");
const { connectCode } = require("../dist/lib/config/connect-code");
const { resolveSetup } = require("../dist/lib/config/validate");
const { available, onPico } = require("../test/support/pico");

const { STOCK_HD44780 } = process.env;
const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const BUSES = {
  "4-bit": {},
  "8-bit": { wiring: { data: ["A0", "A1", "A2", "A3", "B1", "B10", "B13", "B14"] } },
  "4-bit with RW": { wiring: { rw: "A4" } },
  "PCF8574, 100 kHz": { wiring: I2C1 },
  "PCF8574, 400 kHz": { wiring: { ...I2C1, bitrate: 400000 } },
  "RW1063 I2C, 400 kHz": { panel: "RW1063-16x2", wiring: { ...I2C1, bitrate: 400000 } },
  "RW1063 software SPI": { panel: "RW1063-16x2", wiring: { bus: "spi", software: true } },
};

/** Each driver gets a board of its own, so that its `connect` loads everything that it needs. */
async function timeBus(bus, options) {
  const files = [["bench", fs.readFileSync(path.join(TOOLS_FOLDER, "bench.js"), "latin1")]];
  if (STOCK_HD44780) files.push([STOCK_NAME, fs.readFileSync(STOCK_HD44780, "latin1")]);
  const plan = benchPlan(resolveSetup(options), Boolean(STOCK_HD44780)).filter(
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
  return plan.map((step) => [
    bus,
    step.driver,
    WORK_TITLES[step.work],
    step.milliseconds.toFixed(2),
    speedUp(step, step.milliseconds, stock),
  ]);
}

/** Catches the timer's callback, and calls it for one period's worth. */
async function timeHealing(bus) {
  const script = `var check, calls; global.setInterval = function (callback, ms) { check = callback; calls = 1000 / ms; return 1; };
    (${connectCode(resolveSetup({ ...BUSES[bus], heal: 1000 }))}).print("text");
    var start = getTime(); while (calls--) check(); print((getTime() - start) * 1000);`;
  const { printed } = await onPico(script, { ...BUSES[bus], connect: false });
  return [bus, "CharLCD", "heal, each period", Number(printed[0]).toFixed(2), ""];
}

async function measureMemory() {
  const { printed } = await onPico(
    `var blocks = function () { return process.memory().usage; }, before, after, lcd, turn;
    before = blocks();
    lcd = ${connectCode(resolveSetup({}))};
    lcd.show(["Boiler       running", "Flow          61.5 C", "Return        40.0 C", "Pressure     1.4 bar"]);
    after = blocks();
    print(after - before);
    var update = function () { lcd.show(["Count " + (10000 + turn), "21°C ł"]); };
    for (turn = 0; turn < 10; turn++) update();
    before = blocks();
    for (turn = 0; turn < 1000; turn++) update();
    after = blocks();
    print(after - before);`,
    { connect: false },
  );
  const modules = readBuiltModules();
  const bytes = (names) => String(names.reduce((sum, name) => sum + modules.get(name).length, 0));
  return [
    ["RAM blocks after connect and an ASCII frame", printed[0]],
    ["RAM blocks gained in 1000 further updates", printed[1]],
    ["Bytes of modules that such a program loads", bytes(["CharLCD", "CharLCD-core", "CharLCD-setup"])],
    ["Bytes of all modules", bytes([...modules.keys()])],
  ];
}

async function main() {
  if (!available) throw new Error("Set ESPRUINO_PICO_ELF; docs/architecture.md says what it is.");
  const rows = [["Bus", "Driver", "Work", "ms", "against stock"]];
  for (const [bus, options] of Object.entries(BUSES)) rows.push(...(await timeBus(bus, options)));
  for (const bus of ["4-bit", "4-bit with RW", "PCF8574, 100 kHz"]) rows.push(await timeHealing(bus));
  console.log(`${drawTable(rows)}\n\n${drawTable(await measureMemory())}`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
