const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");

/** Watches a pin, and gives what the callback has been told. */
function watching(pin, options, settings) {
  const sim = createSimulation(settings);
  sim.run(`var seen = []; pinMode(${pin}, ${pin === "BTN" ? '"input_pulldown"' : '"input_pullup"'});
    setWatch(function (e) { seen.push({ state: e.state, time: e.time, lastTime: e.lastTime, data: e.data }); }, ${pin}, ${options});`);
  const seen = () => JSON.parse(sim.run("JSON.stringify(seen)"));
  return { ...sim, seen, states: () => seen().map(({ state }) => state) };
}

describe("a watched pin", () => {
  it("sees each bounce without debounce, and one press with it, whatever the seed", () => {
    for (let seed = 0; seed < 5; seed++) {
      const [raw, calm] = [0, 5].map((debounce) =>
        watching("A0", `{ repeat: true, edge: "falling", debounce: ${debounce} }`, { seed }),
      );
      raw.press("A0");
      calm.press("A0");
      assert.ok(raw.seen().length >= 5);
      assert.deepEqual(calm.states(), [false]);
    }
  });

  it("takes edges by name or by number, and fires once unless it repeats", () => {
    const cases = { 1: [true], "-1": [false], 0: [false, true], '"rising"': [true], '"both"': [false, true] };
    for (const [edge, expected] of Object.entries(cases)) {
      const { press, states } = watching("A0", `{ repeat: true, edge: ${edge}, debounce: 10 }`);
      press("A0");
      assert.deepEqual(states(), expected, edge);
    }
    const { press, states } = watching("A0", "false");
    press("A0");
    assert.deepEqual(states(), [false]);
  });

  it("times a press from lastTime, which is the other edge", () => {
    const { press, seen } = watching("A0", '{ repeat: true, edge: "rising", debounce: 10 }');
    press("A0", 700);
    const [{ time, lastTime }] = seen();
    assert.equal((time - lastTime).toFixed(2), "0.70");
  });

  it("ignores a press that is shorter than the debounce", () => {
    const { press, seen } = watching("A0", "{ repeat: true, debounce: 50 }");
    press("A0", 20);
    assert.deepEqual(seen(), []);
  });

  it("times edges that come while the board is busy", () => {
    const { run, after, press, advance, seen } = watching("A0", "{ repeat: true, debounce: 10 }");
    run("setTimeout(function () { var end = getTime() + 0.3; while (getTime() < end); }, 10)");
    after(100, () => press("A0", 50));
    advance(400);
    assert.deepEqual(
      seen().map(({ time }) => time.toFixed(2)),
      ["0.10", "0.15"],
    );
  });

  it("debounces the board's own button, and takes its rising edge, unasked", () => {
    for (const board of ["pico", "esp32"]) {
      const { press, states } = watching("BTN", "true", { board });
      press("BTN");
      press("BTN1");
      assert.deepEqual(states(), [true, true]);
    }
  });

  it("reads a data pin at the edge", () => {
    const { board, advance, seen } = watching("A0", "{ repeat: true, data: A1 }");
    board.pins.get("A1").apply(true);
    board.pins.get("A0").apply(false);
    board.pins.get("A1").apply(false);
    advance(1);
    assert.equal(seen()[0].data, true);
  });

  it("shares its interrupt with the pins of its number, on a Pico", () => {
    assert.equal(watching("A1", "true").run("setWatch(print, B1)"), undefined);
  });
});

describe("analog pins", () => {
  it("reads what a test sets, and shows the duty that a program writes", () => {
    const { board, run } = createSimulation();
    board.pins.get("A0").analog = 0.25;
    run("analogWrite(A1, analogRead(A0), { freq: 200 })");
    assert.deepEqual(board.pins.get("A1").pwm, { duty: 0.25, frequency: 200 });
    run("A1.set()");
    assert.equal(board.pins.get("A1").duty, 1);
  });

  it("prints the board's error for a pin with no timer, unless the PWM is soft", () => {
    const { board, run, serial } = createSimulation();
    run("analogWrite(A4, 3 / 4)");
    assert.match(serial("USB").sent, /ERROR: Pin A4 is not capable of PWM Output/);
    assert.equal(board.pins.get("A4").duty, 0);
    run("analogWrite(A4, 3 / 4, { soft: true })");
    assert.equal(board.pins.get("A4").duty, 0.75);
  });
});
