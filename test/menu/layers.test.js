// One owner of the glass and the keys.
const assert = require("node:assert/strict");
const { shown } = require("./support");

const LIVE = "Time: { value: function () { return Math.round(getTime() * 10); } }";
const small = (source) => shown(source, { panel: "16x2" });

describe("what the program shows over a menu", () => {
  it("outlasts a live value, and the next key gives back the unfinished edit and does nothing else", () => {
    const { sim, run, rows, type } = small(`{ Level: { value: 1 }, ${LIVE} }`);
    type("select up");
    run('lcd.show(["Alarm"])');
    sim.advance(1000);
    assert.deepEqual([rows(), type("up")[0], type("up")[0]], [["Alarm", ""], ">Level       [2]", ">Level       [3]"]);
  });

  it("outlasts a live value of the menu's parent", () => {
    const { sim, run, rows, type } = small(`{ More: function () { showMenu(lcd, { A: undefined }); }, ${LIVE} }`);
    type("select");
    run('lcd.show(["Alarm"])');
    sim.advance(1000);
    assert.deepEqual(rows(), ["Alarm", ""]);
  });
});

describe("a menu that an action shows", () => {
  it("has its parent's keys, and leads back to its parent's line", () => {
    const { sim, type } = small("{ A: undefined, More: function () { showMenu(lcd, { B: { value: false } }); } }");
    const timers = sim.board.timers.count;
    assert.equal(type("down select select")[0], ">B            On");
    assert.deepEqual([type("back"), sim.board.timers.count], [[" A", ">More"], timers]);
  });

  it("shows a way back, for a knob that has no back key", () => {
    const { type } = small("{ More: function () { showMenu(lcd, { B: undefined }); } }");
    assert.deepEqual([type("select"), type("down select")[0]], [[">B", " < Back"], ">More"]);
  });
});

describe("a pager over a menu", () => {
  const reading = (options) =>
    small(`{ Read: function () { require("CharLCD-pager").pager(lcd, "a\\nb\\nc", ${options}); }, ${LIVE} }`);

  it("has the glass and the keys until it ends", () => {
    const { sim, rows, type, heard } = reading("{ keys: keys, done: function () { note(1); } }");
    type("select");
    sim.advance(4000);
    assert.deepEqual([rows(), type("8"), type("#")[0], heard()], [["a", "b"], ["c", ""], ">Read", [1]]);
  });

  it("can be left with the menu's keys if a timer turns its pages", () => {
    const { sim, rows, type } = reading("{ interval: 100 }");
    type("select");
    sim.advance(150);
    assert.deepEqual([rows()[0], type("back")[0]], ["c", ">Read"]);
  });

  it("stands still while it is covered", () => {
    const { sim, run, rows, type } = reading("{ interval: 100, done: function () {} }");
    type("select");
    run('lcd.show("Alarm")');
    sim.advance(1000);
    assert.deepEqual([rows()[0], type("select")[0]], ["Alarm", "a"]);
  });
});

describe("a terminal and a menu", () => {
  const TERMINAL = 'require("CharLCD-terminal").terminal(lcd)';

  it("keeps what is written under the menu, and shows it afterwards", () => {
    const { sim, run, rows } = small("{}");
    run(`menu.close(); var term = ${TERMINAL}; term.write("one"); menu = showMenu(lcd, { A: undefined })`);
    run('term.write("\\ntwo")');
    sim.advance(500);
    assert.deepEqual(
      [rows(), (run("menu.close()"), rows())],
      [
        [">A", ""],
        ["one", "two"],
      ],
    );
  });

  it("leads back to the menu whose action opened it", () => {
    const { sim, rows, type } = small(`{ Log: function () { ${TERMINAL}.write("log"); }, ${LIVE} }`);
    type("select down");
    sim.advance(1000);
    assert.deepEqual([rows()[0], type("select")[0]], ["log", ">Log"]);
  });
});

describe("a marquee and a menu", () => {
  const MARQUEE = 'require("CharLCD-widgets").marquee(lcd, 1, "abcdefghijklmnopqrstuvwxyz")';

  it("waits under the menu, and moves on the home screen", () => {
    const { sim, run, rows, type } = small(
      '{ "": { home: function () { lcd.put(0, 0, "Home", 16); } }, A: undefined }',
    );
    run(MARQUEE);
    sim.advance(1000);
    assert.deepEqual([rows(), type("back")[0]], [[">A", ""], "Home"]);
    sim.advance(800);
    assert.equal(rows()[1], "bcdefghijklmnopq");
    type("select");
    sim.advance(1000);
    assert.deepEqual(rows(), [">A", ""]);
  });

  it("moves until the next key if an action starts it", () => {
    const { sim, rows, type } = small(`{ A: function () { ${MARQUEE}; } }`);
    type("select");
    sim.advance(500);
    assert.deepEqual([rows()[1], type("down")[1]], ["bcdefghijklmnopq", ""]);
  });
});
