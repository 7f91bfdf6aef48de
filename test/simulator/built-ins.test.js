const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { BUILT_INS } = require("../../dist/lib/build/espruino-globals");

/** What the language gives every function or prototype, and what a board keeps on each instance. */
const UNLISTED =
  /^(arguments|caller|constructor|length|name|prototype|toString|valueOf|__proto__|source|flags|buffer|byteLength|byteOffset)$/;
const LANGUAGE =
  /^(Array|ArrayBuffer|ArrayBufferView|DataView|Date|E|Function|JSON|Math|Modules|Number|Object|Promise|RegExp|String|console|url)(\.|$)/;

for (const board of ["pico", "esp32"]) {
  describe(`the built-ins of a simulated ${board}`, () => {
    const { globals, members } = BUILT_INS[board];
    let simulation;
    before(() => (simulation = createSimulation({ board })));

    it("are all the board's globals, and no others", () => {
      const { globals: realm, pins } = simulation.board;
      const present = Object.getOwnPropertyNames(realm).filter((name) => !pins.wires.has(name));
      assert.deepEqual(present.sort(), [...globals].sort());
    });

    it("are all the members that the board has, and no others", () => {
      for (const [owner, listed] of [...members].filter(([name]) => LANGUAGE.test(name))) {
        const present = Object.getOwnPropertyNames(simulation.run(owner));
        const compared = (names) => [...names].filter((name) => !UNLISTED.test(name)).sort();
        assert.deepEqual(compared(present), compared(listed), owner);
      }
    });
  });
}

describe("code that a test runs on the board", () => {
  it("throws an Error, whatever the code throws or rejects", () => {
    const { run } = createSimulation();
    assert.throws(() => run('throw "oops"'), { message: "uncaught oops", cause: "oops" });
    assert.throws(() => run("Promise.reject(5)"), { message: "unhandled promise rejection: 5" });
    assert.throws(() => run("(function again() { Promise.resolve().then(again); })()"), /endless chain/);
    assert.equal(run("1 + 1"), 2);
  });

  it("stops an endless loop in a stored module", () => {
    assert.throws(() => createSimulation().run('Modules.addCached("m", "for (;;);")'), /endless loop/);
  });

  it("shows a function as it was written", () => {
    assert.equal(
      createSimulation().run("String(function add(a, b) { return a + b; })"),
      "function (a,b) {return a + b;}",
    );
  });
});
