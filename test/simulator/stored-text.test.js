const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");

describe("a file that a test puts in Storage", () => {
  const stored = (contents) => createSimulation({ storage: { a: contents } }).board.storage.files.get("a");

  it("has its text as UTF-8, as a program's strings do, whichever letters it holds", () => {
    assert.equal(stored({ Höhe: 7 }), '{"H\xc3\xb6he":7}');
    assert.deepEqual(["°", "°ł"].map(stored), ["\xc2\xb0", "\xc2\xb0\xc5\x82"]);
  });

  it("has its bytes as they are", () => assert.equal(stored(Uint8Array.of(0xb0, 0)), "\xb0\0"));
});
