const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");

async function door() {
  const sim = await simulateProgram(path.join(__dirname, "../main.ts"), config);
  const rows = () => sim.glass.rows.map((row) => row.trimEnd());
  /** Types on the keypad, and gives the board a moment to answer each word. */
  function type(words) {
    for (const word of words.split(" ")) {
      sim.type(word);
      sim.advance(700);
    }
    return rows();
  }
  return { sim, rows, type, isOpen: () => sim.board.pins.get("B15").level };
}

describe("the door lock", () => {
  it("hides the code, opens for five seconds, and locks again", async () => {
    const { sim, rows, type, isOpen } = await door();
    assert.deepEqual([type("129*3"), isOpen()], [["Code:", "***_"], false]);
    assert.match(type("4#")[0], /^Open +[45] s$/);
    assert.equal(isOpen(), true);
    sim.advance(5000);
    assert.deepEqual([rows(), isOpen(), sim.violations], [["Code:", "_"], false, []]);
  });

  it("is deaf for half a minute after three wrong codes", async () => {
    const { sim, type, isOpen } = await door();
    for (const code of ["1111#", "123#"]) {
      assert.equal(type(code)[0], "Wrong code");
      sim.advance(1500);
    }
    assert.match(type("4321# * 1234#")[0], /^Wait +2\d s$/);
    assert.equal(isOpen(), false);
    sim.advance(30000);
    type("1234#");
    assert.equal(isOpen(), true);
  });

  it("keeps a new user, a new admin code and a setting through a power cut", async () => {
    const { sim, type, isOpen } = await door();
    type("0000# # B # # 2580# * *");
    assert.equal(type("B # 9999# 9998#")[0], "No match");
    sim.advance(1500);
    assert.equal(type("# 9999# 9999#")[0], "Saved");
    sim.advance(1500);
    type("B # 45#");
    sim.powerCycle();
    assert.equal(type("0000#")[0], "Wrong code");
    sim.advance(1500);
    assert.equal(type("9999#")[0], "Admin");
    assert.match(type("* 2580#")[0], /^Open +4[45] s$/);
    assert.equal(isOpen(), true);
  });

  it("closes the admin's menu when it is left alone", async () => {
    const { sim, rows, type } = await door();
    type("0000# B #");
    sim.advance(45000);
    assert.deepEqual(rows(), ["Code:", "_"]);
  });
});
