// Everything that the release's espruino-charlcd/sim exported, as its manual and its types describe it.
const assert = require("node:assert/strict");
const path = require("node:path");
const { ProgramError, createSimulation, simulate, simulateProgram } = require("espruino-charlcd/sim");
const { folderWith } = require("../../support/command");

it("takes every condition, and connects on demand", () => {
  const conditions = { speed: 2, oscillator: 0.8, coarseClock: false, jitter: 20, seed: 3, damage: {} };
  const { connect, run, glass, setup, display, require } = createSimulation({ panel: "16x2", ...conditions });
  connect().print("a");
  run('lcd.print("b")');
  assert.equal(glass.rows[0], "ab              ");
  assert.deepEqual([setup.board, setup.wiring.rs, setup.options.panel, display.panel.cols], ["pico", "A6", "16x2", 16]);
  assert.equal(require("CharLCD-widgets").bar(1, 2).length > 0, true);
});

it("puts a second display beside the first", () => {
  const first = simulate({ wiring: { bus: "i2c" } });
  const second = simulate({ wiring: { bus: "i2c", address: 0x26 }, beside: first });
  first.lcd.print("one");
  second.lcd.print("two");
  assert.deepEqual([first.glass.rows[0].trim(), second.glass.rows[0].trim()], ["one", "two"]);
});

it("shows cells, codes, the cursor and the bytes", () => {
  const { lcd, glass, operations } = simulate({ panel: "16x2" });
  const dots = [1, 2, 4, 8, 16, 8, 4, 3];
  lcd.createChar(2, dots);
  lcd.print("A\x02");
  lcd.cursor("line");
  assert.deepEqual([glass.rows[0].trim(), glass.codes[0][0], glass.backlight, glass.rom], ["A▒", 65, true, "A00"]);
  assert.deepEqual(glass.cells[0][1], { code: 2, lit: true, glyph: dots, underline: false, blinking: false });
  assert.deepEqual(glass.cursor, { col: 2, row: 0, underline: true, blinking: false });
  assert.ok(operations.some(({ byte }) => byte === 65));
});

it("gives the board's pins, clock, timers, Storage and printing", () => {
  const { board, run, advance } = createSimulation();
  const printed = [];
  board.onPrint = (line) => printed.push(line);
  board.pins.get("A0").analog = 0.5;
  board.storage.files.set("note", "kept");
  run('setWatch(function (e) { print(e.state, analogRead(A0), require("Storage").read("note")); }, A1); LED1.set()');
  run("setInterval(function () {}, 50)");
  board.pins.get("A1").apply(true);
  board.clock.step(100);
  advance(1);
  assert.deepEqual([printed, board.pins.get("B2").level, board.timers.count], [["true 0.5 kept"], true, 1]);
  assert.equal(Math.round(run("getTime()")), 100);
});

it("injects every fault, and the driver recovers", () => {
  const { lcd, glass, faults, violations } = simulate({ panel: "16x2" });
  faults.after(1, () => faults.strayPulse({ rs: true, lines: 0x40 }));
  faults.losePulse();
  faults.flipBit(5);
  lcd.show(["whole"]);
  faults.corrupt("ddram", 0, 88);
  faults.stickBusy(false);
  faults.slowOscillator(0.7);
  faults.nack(0);
  faults.unplug();
  faults.plugIn();
  faults.brownOut();
  lcd.print("");
  lcd.refresh();
  assert.ok(faults.steps > 0 && violations.every(({ rule, time, message }) => rule && time && message));
  lcd.refresh();
  assert.equal(glass.rows[0].trim(), "whole");
});

it("throws a ProgramError with the line", async () => {
  const folder = folderWith({ "late.ts": 'setTimeout(() => {\n  throw new Error("late");\n}, 10);' });
  const { advance } = await simulateProgram(path.join(folder, "late.ts"));
  assert.throws(
    () => advance(20),
    (error) => error instanceof ProgramError && /late\.ts:2.*late/.test(error.message),
  );
});
