// Keys and the terminal on the real Pico firmware, with its own queue of events.
const assert = require("node:assert/strict");
const { available, changesOf, onPico } = require("../support/pico");
const { lines } = require("../support/display");
const { CASES, bytesOf } = require("../support/terminal-cases");
const { keysCode } = require("../../dist/lib/config/keys-code");

const REPORT_FLAGS = 'print(E.getErrorFlags().join() || "no errors")';
const quoted = (text) => `atob("${btoa(bytesOf(text))}")`;

/** The keys that are heard while `act` works the input, each of which keeps the board busy for `busyMs`. */
async function hear(input, act, { busyMs = 0, forMs = 1500, cpi } = {}) {
  const script = `var heard = [], keys = ${keysCode({ input, wiring: {} })};
    keys.on("key", function (key) { heard.push(key); for (var end = getTime() + ${busyMs / 1000}; getTime() < end;); });
    setTimeout(function () { keys.close(); print(heard.join(" ")); ${REPORT_FLAGS}; }, ${forMs}); print("!changes");`;
  const { printed } = await onPico(script, {
    connect: false,
    cpi,
    changes: changesOf(input, act),
    lingerMs: forMs + 100,
  });
  assert.equal(printed[2], "no errors");
  return printed[1].split(" ");
}

(available ? describe : describe.skip)("keys on the Pico's firmware", () => {
  const encoder = { a: "A0", b: "A1", button: "A2" };

  for (const [steps, detents, milliseconds, busyMs] of [
    [4, 20, 200, 50],
    [2, -20, 200, 30],
    [4, -20, 400, 50],
  ]) {
    it(`count ${detents} detents of ${steps} transitions in ${milliseconds} ms, at ${busyMs} ms a key`, async () => {
      const heard = await hear({ encoder, steps }, (sim) => sim.turn(detents, milliseconds), { busyMs });
      assert.deepEqual(heard, Array(20).fill(detents > 0 ? "down" : "up"));
    });
  }

  it("tell a long press of the knob from a short one", async () => {
    assert.deepEqual(await hear({ encoder }, (sim) => ["select", "back"].forEach((key) => sim.press(key))), [
      "select",
      "back",
    ]);
  });

  it("keep turns and clicks in order through a busy time, and drop a slip during a click", async () => {
    const act = (sim) => {
      sim.turn(1);
      sim.turn(-1);
      sim.after(40, () => sim.turn(1));
      for (const key of ["select", "down", "back"]) sim.press(key);
    };
    const heard = await hear({ encoder }, act, { busyMs: 450, forMs: 2600 });
    assert.deepEqual(heard, ["down", "up", "select", "down", "back"]);
  });

  it("count a knob whose lines rest low", async () => {
    const moves = ["A0 1", "A1 1", "A0 0", "A1 0", "A1 1", "A0 1", "A1 0", "A0 0"];
    const changes = moves.map((move, index) => `${(100 + index * 5 + (index >> 2) * 100) * 1e6} ${move}`);
    const script = `print("!changes"); ${keysCode({ input: { encoder }, wiring: {} })}.on("key", print);`;
    const { printed } = await onPico(script, {
      connect: false,
      changes: ["0 A0 0", "0 A1 0", ...changes],
      lingerMs: 300,
    });
    assert.deepEqual(printed.slice(1), ["down 1", "up -1"]);
  });

  it("count the repeats of one of several inputs", async () => {
    const input = { encoder, buttons: { right: "A3" } };
    const script = `${keysCode({ input, wiring: {} })}.on("key", print); print("!changes");`;
    const changes = changesOf(input, (sim) => (sim.press("right", 500), sim.turn(2, 40)));
    const { printed } = await onPico(script, { connect: false, changes, lingerMs: 800 });
    assert.deepEqual(printed.slice(1), ["right", "right undefined 1", "down 1", "down 1 1"]);
  });

  it("keep a press that falls within a busy time", async () => {
    const act = (sim) => ["select", "up", "up"].forEach((key) => sim.press(key, 40));
    assert.deepEqual(await hear({ buttons: { up: "A0", select: "A1" } }, act, { busyMs: 300 }), ["select", "up", "up"]);
  });

  it("scan a keypad", async () => {
    const input = { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "A6", "A7"] } };
    // The emulator asks for each level that it reads, but must be told of the edges that raise interrupts.
    const script = `${keysCode({ input, wiring: {} })}.on("key", print); print("!changes");`;
    const changes = ["A4", "A6", "A7"].map((col, index) => `${(index + 1) * 100e6} ${col} 1`);
    const onPrint = (text, { hand, board }) =>
      text === "!changes" &&
      [..."1#B"].forEach((key, index) =>
        board.agenda.add(board.clock.now + (index + 1) * 100e6, () => hand.press(key, 50)),
      );
    const { printed } = await onPico(script, {
      connect: false,
      input,
      wiring: { bus: "i2c" },
      changes,
      onPrint,
      lingerMs: 400,
    });
    assert.deepEqual(printed.slice(1), ["1", "#", "B"]);
  });

  it("read a ladder, and repeat", async () => {
    const act = (sim) => (["right", "select", "left"].forEach((key) => sim.press(key)), sim.press("up", 500));
    assert.deepEqual(await hear({ ladder: "A0" }, act), ["right", "select", "left", "up", "up"]);
  });
});

(available ? describe : describe.skip)("the terminal on the Pico's firmware", () => {
  const OPEN = 'global.term = require("CharLCD-terminal").terminal(lcd);';

  it("shows every case, whole and a byte at a time", async () => {
    const shown = [];
    const onPrint = (_, { glass }) => shown.push(lines(glass));
    const script = `function play(pieces) { var term = require("CharLCD-terminal").terminal(lcd); pieces.forEach(function (piece) { term.write(piece); }); term.close(); print("."); }
      [${CASES.map(([, text]) => quoted(text))}].forEach(function (text) { play([text]); play(text.split("")); });`;
    await onPico(script, { panel: "8x2", onPrint });
    assert.deepEqual(
      shown,
      CASES.flatMap(([, , rows]) => [rows, rows]),
    );
  });

  it("keeps up with a port at 115200 baud", async () => {
    const text = Array.from({ length: 400 }, (_, line) => `\x1b[32mok\x1b[0m ${line} at 21°C\r\n`).join("");
    const changes = [...Buffer.from(text)].map((byte, index) => `${(index + 1) * 86806} S2 ${byte}`);
    const lasts = Math.round(changes.length * 0.0868) + 250;
    const script = `${OPEN} term.write(${quoted("°")}); term.listen(Serial2); setTimeout(function () { ${REPORT_FLAGS}; }, ${lasts}); print("!changes");`;
    const { printed, glass, violations } = await onPico(script, { changes, lingerMs: lasts + 20 });
    assert.deepEqual(
      [printed[1], lines(glass), violations],
      ["no errors", ["ok 397 at 21°C", "ok 398 at 21°C", "ok 399 at 21°C", ""], []],
    );
  });

  it("wraps, pages and draws", async () => {
    const shown = [];
    const script = `var pages = require("CharLCD-pager").pager(lcd, ${quoted("żółć cafe\u0301 0123456789 end")}); print("."); pages.move(1); print("."); pages.close();
      var canvas = require("CharLCD-canvas").canvas(lcd); canvas.draw(-1, 0, ["ab", ${quoted("c°d")}]); canvas.draw(7, 1, "xy"); canvas.show(); print(".");
      lcd.show(require("CharLCD-widgets").wrap(${quoted("żółć  café")}, 4)); print(".");`;
    await onPico(script, { panel: "8x2", onPrint: (_, { glass }) => shown.push(lines(glass)) });
    assert.deepEqual(shown, [
      ["żółć", "café"],
      ["01234567", "89 end"],
      ["b", "°d     x"],
      ["żółć", "café"],
    ]);
  });
});
