const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");

function keysHeard(board, input, act) {
  const sim = createSimulation({ board, wiring: { bus: "i2c" }, input });
  const heard = [];
  sim.connectKeys().on("key", (key) => heard.push(key));
  act(sim);
  return heard.join();
}

describe("keys on an ESP32's inverted D0", () => {
  it("come as the button goes down, and repeat only while it is held", () => {
    const heard = keysHeard("esp32", { buttons: { up: "D0" } }, (sim) => {
      sim.press("up");
      sim.advance(2000);
    });
    assert.equal(heard, "up");
  });

  it("tell a click of a knob from a long press", () => {
    const input = { encoder: { a: "D4", b: "D13", button: "D0" } };
    assert.equal(
      keysHeard("esp32", input, (sim) => ["select", "back"].forEach((key) => sim.press(key))),
      "select,back",
    );
  });

  it("turn the right way", () => {
    for (const encoder of [
      { a: "D0", b: "D4" },
      { a: "D4", b: "D0" },
    ])
      assert.equal(
        keysHeard("esp32", { encoder }, (sim) => [2, -1].forEach((detents) => sim.turn(detents))),
        "down,down,up",
      );
  });
});

describe("keys on other boards' odd pins", () => {
  const CASES = [
    ["esp32", { buttons: { up: "D34" } }],
    ["esp32", { ladder: "D34" }],
    ["esp8266", { buttons: { up: "NodeMCU.D3" } }],
    ["esp8266", { ladder: "A0" }],
  ];
  for (const [board, input] of CASES)
    it(`work with ${JSON.stringify({ board, input })}`, () =>
      assert.equal(
        keysHeard(board, input, (sim) => sim.press("up")),
        "up",
      ));
});
