const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");

const BUTTONS = { buttons: { up: "A0", down: "A1", select: "A2", back: "A3" } };
const ENCODER = { encoder: { a: "A0", b: "A1", button: "A2" } };

/** A board with keys and no display connected. `heard` collects the keys, and `times` their milliseconds. */
function withKeys(input, options) {
  const sim = createSimulation({ input, instantCode: true, ...options });
  const [keys, heard, times] = [sim.connectKeys(), [], []];
  keys.on("key", (key) => (heard.push(key), times.push(sim.board.clock.now / 1e6)));
  const stall = (milliseconds) => (sim.board.clock.now += milliseconds * 1e6);
  return { sim, keys, heard, times, stall };
}

describe("buttons", () => {
  it("give one key for each bouncing press, and none for a spike", () => {
    const { sim, heard } = withKeys(BUTTONS);
    for (const key of ["up", "down", "down", "select", "back"]) sim.press(key);
    sim.press("up", 3);
    assert.deepEqual(heard, ["up", "down", "down", "select", "back"]);
  });

  it("repeat an arrow ever faster until it is let go, but never select", () => {
    const { sim, heard, times } = withKeys(BUTTONS);
    sim.press("select", 2000);
    assert.deepEqual(heard, ["select"]);
    sim.press("up", 2500);
    const gaps = times.slice(2).map((time, index) => Math.round(time - times[index + 1]));
    assert.deepEqual([...gaps.slice(0, 3), gaps.at(-1)], [400, 150, 135, 40]);
    const count = heard.length;
    sim.advance(1000);
    assert.equal(heard.length, count);
  });

  it("count the repeats, also among other inputs", () => {
    const { sim, keys } = withKeys({ ...ENCODER, buttons: { right: "A3" } });
    const streaks = [];
    keys.on("key", (_key, _turn, streak) => streaks.push(streak));
    for (const milliseconds of [600, 100, 450]) sim.press("right", milliseconds);
    assert.deepEqual(streaks, [undefined, 1, 2, undefined, undefined, 1]);
  });

  it("do not repeat, or take a press for a long one, because a listener was slow", () => {
    const { sim, heard, stall } = withKeys({ ...ENCODER, buttons: { up: "A3" } });
    for (const key of ["up", "select"]) {
      sim.after(50, () => stall(600));
      sim.press(key);
      sim.advance(100);
    }
    assert.deepEqual(heard, ["up", "select"]);
  });

  it("keep presses that began and ended while the board was busy", () => {
    const { sim, heard, stall } = withKeys(BUTTONS);
    for (const at of [10, 110]) sim.after(at, () => sim.press("down", 50));
    stall(300);
    sim.advance(100);
    assert.deepEqual(heard, ["down", "down"]);
  });
});

describe("an encoder", () => {
  for (const steps of [2, 4]) {
    it(`of ${steps} transitions gives a key a detent, either way and at any pace`, () => {
      const { sim, heard } = withKeys({ encoder: { ...ENCODER.encoder, steps } });
      for (const [detents, milliseconds] of [[1], [-1], [3, 3000], [-2, 100], [20, 200], [-20, 200]]) {
        sim.turn(detents, milliseconds);
        assert.deepEqual(heard.splice(0), Array(Math.abs(detents)).fill(detents > 0 ? "down" : "up"));
      }
    });

    it(`of ${steps} transitions gives nothing for a nudge that springs back`, () => {
      const { sim, heard } = withKeys({ ...ENCODER, steps });
      for (const pin of ["A0", "A1"]) sim.press(pin);
      assert.deepEqual(heard, []);
    });
  }

  it("is clockwise when A falls before B, as on a KY-040", () => {
    const { sim, keys } = withKeys(ENCODER);
    const heard = [];
    keys.on("key", (...event) => heard.push(event));
    for (const [index, pin] of ["A0", "A1", "A0", "A1"].entries()) {
      sim.board.pins.get(pin).apply(index > 1);
      sim.advance(20);
    }
    assert.deepEqual(heard, [["down", 1]]);
  });

  it("counts twenty detents in a fifth of a second while each key takes 50 ms", () => {
    const { sim, keys, heard, stall } = withKeys(ENCODER);
    keys.on("key", () => stall(50));
    sim.turn(1);
    sim.turn(20, 200);
    sim.advance(1500);
    assert.deepEqual(heard, Array(21).fill("down"));
  });

  it("counts the detents of a fast spin, over a new grip but not over a rest or a turn about", () => {
    const { sim, keys } = withKeys(ENCODER);
    const streaks = [];
    keys.on("key", (_key, _turn, streak) => streaks.push(streak ?? "-"));
    const spin = (...turn) => (sim.turn(...turn), streaks.splice(0).join(""));
    assert.deepEqual([spin(3, 600), spin(4), spin(3, 150), spin(1), spin(-3)], ["---", "-123", "-45", "-", "-12"]);
    sim.advance(500);
    assert.equal(spin(-3), "-12");
  });

  /** Both lines are low before the program starts. `move` makes so many transitions, clockwise if positive. */
  function startingLow() {
    const setup = ({ board }) => ["A0", "A1"].forEach((pin) => board.pins.get(pin).apply(false));
    const { sim, heard } = withKeys(ENCODER, { setup });
    let position = 0;
    function move(transitions) {
      for (let left = Math.abs(transitions); left > 0; left--) {
        position += Math.sign(transitions);
        sim.board.pins.get("A0").apply([1, 2].includes(position & 3));
        sim.board.pins.get("A1").apply([2, 3].includes(position & 3));
        sim.advance(5);
      }
      sim.advance(100);
      return heard.splice(0).join();
    }
    return { sim, move };
  }

  it("gives a key for each detent when its lines rest low", () =>
    assert.deepEqual([4, -4, -4, 4, -4].map(startingLow().move), ["down", "up", "up", "down", "up"]));

  it("finds its detents when it was left between two", () => {
    const { sim, move } = startingLow();
    move(2);
    sim.advance(3000);
    assert.deepEqual([-4, 4, -4].map(move), ["up", "down", "up"]);
  });

  for (const steps of [2, 4]) {
    it(`of ${steps} transitions ignores a slip at any moment of a click, and counts on afterwards`, () => {
      const { sim, heard } = withKeys({ ...ENCODER, steps });
      for (let slipAt = 1; slipAt < 125; slipAt += 4) {
        sim.after(slipAt, () => sim.turn(slipAt % 3 ? 1 : -1));
        sim.press("select");
        sim.turn(1);
        sim.turn(-1);
        assert.deepEqual(heard.splice(0), ["select", "down", "up"], `${slipAt} ms into the click`);
      }
    });
  }

  it("keeps the order and the length of what was done while the board was busy", () => {
    const { sim, heard, stall } = withKeys(ENCODER);
    const gestures = ["down", "select", "up", "up", "select", "down", "back", "down"];
    gestures.forEach((key, index) => sim.after(index * 200 + (index > 6 ? 600 : 0), () => sim.press(key)));
    stall(2500);
    sim.advance(100);
    assert.deepEqual(heard, gestures);
  });

  it("gives select for a press, and only back for a long one", () => {
    const { sim, heard } = withKeys(ENCODER);
    sim.press("select");
    sim.press("A2", 3000);
    sim.press("back");
    assert.deepEqual(heard, ["select", "back", "back"]);
  });
});

describe("a ladder", () => {
  const SHIELD = ["right", "up", "down", "left", "select"];

  for (const levels of [undefined, "dfrobot-1.1", "clone", "cytron"]) {
    it(`tells the keys of the ${levels ?? "usual"} shield apart`, () => {
      const { sim, heard } = withKeys({ ladder: "A0", levels });
      for (const key of SHIELD) sim.press(key);
      assert.deepEqual(heard, SHIELD);
    });
  }

  it("gives no wrong key on a DFRobot 1.1 or a clone that the program does not name", () => {
    for (const [levels, right] of [
      ["dfrobot-1.1", ["right", "up", "select"]],
      ["clone", ["right", "up", "down"]],
    ]) {
      const sim = createSimulation({ input: { ladder: "A0", levels } });
      sim.run('var heard = []; require("CharLCD-input").ladder(A0).on("key", (key) => heard.push(key))');
      for (const key of SHIELD) sim.press(key);
      assert.equal(sim.run("heard.join()"), right.join());
    }
  });

  it("takes the nearest of the levels given, and ignores one that the voltage passes through", () => {
    const { sim, heard } = withKeys({ ladder: "A0", levels: { none: 0, back: 0.3, up: 0.6 } });
    for (const [level, milliseconds] of [
      [0.3, 10],
      [0.55, 100],
      [0.1, 100],
      [0.4, 100],
    ]) {
      sim.board.pins.get("A0").analog = level;
      sim.advance(milliseconds);
    }
    assert.deepEqual(heard, ["up", "back"]);
  });
});

describe("several inputs", () => {
  const ALL = { ...ENCODER, buttons: { back: "A3" }, ladder: "A4" };

  it("come from the config as one", () => {
    const { sim, heard } = withKeys(ALL);
    sim.turn(-1);
    for (const key of ["back", "left"]) sim.press(key);
    assert.deepEqual(heard, ["up", "back", "left"]);
  });

  it("leave no timer and hear nothing once closed, even in mid-press", () => {
    const { sim, keys, heard } = withKeys(ALL);
    sim.after(0, () => [sim.press("left", 900), sim.press("A2", 900)]);
    sim.advance(100);
    keys.close();
    keys.close();
    assert.equal(sim.board.timers.count, 0);
    sim.turn(2);
    sim.press("back", 1000);
    assert.deepEqual(heard, ["left"]);
  });

  it("made by hand keep their own counts", () => {
    const { sim, heard } = withKeys(ENCODER);
    sim.run('var other = []; require("CharLCD-input").encoder({a: A3, b: A4}).on("key", (key) => other.push(key))');
    sim.turn(2);
    sim.press("A3");
    assert.deepEqual([heard, sim.run("other.length")], [["down", "down"], 0]);
  });

  it("name a wrong argument", () => {
    const sim = createSimulation();
    const cases = {
      "buttons()": /pins must be an object/,
      "buttons({ok: A0})": /a key must be one of up, .* not ok/,
      'buttons({up: A0, down: "Z9"})': /down must be a pin, not Z9/,
      "buttons({up: A0, down: B0})": /free to watch, not B0/,
      "encoder()": /a must be a pin/,
      "encoder({a: A2, b: A3, steps: 3})": /steps must be 2 or 4, not 3/,
      'ladder(A0, {levels: "v2"})': /levels must be dfrobot-1.0 or .* not v2/,
      "ladder(A0, {levels: {up: 145}})": /levels.up must be from 0 to 1, not 145/,
    };
    for (const [call, error] of Object.entries(cases))
      assert.throws(() => sim.run(`require("CharLCD-input").${call}`), error);
  });
});
