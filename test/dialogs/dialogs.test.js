const assert = require("node:assert/strict");
const { SIZES, lines, simulate, utf8 } = require("../support/display");
const { SETTLE, START, STORIES } = require("./stories");

function started(options) {
  const sim = simulate({ panel: "16x2", ...options });
  sim.run(`var heard = []; ${START.replace("print(", "heard.push(")}`);
  if (options?.input) sim.connectKeys();
  return { sim, run: (code) => sim.run(utf8(code)), heard: () => JSON.parse(sim.run("JSON.stringify(heard)")) };
}

describe("dialogs and pages", () => {
  for (const [name, story] of Object.entries(STORIES))
    it(name, () => {
      const { sim, run, heard } = started();
      story.steps.forEach((step, index) => {
        if (Array.isArray(step)) return assert.deepEqual(lines(sim.glass), step, `at step ${index}: ${sim.glass.rows}`);
        if (typeof step === "string") run(step);
        sim.advance(typeof step === "number" ? step : SETTLE);
      });
      assert.deepEqual(heard(), story.heard ?? []);
      run("lcd.close()");
      assert.equal(sim.board.timers.count, 0);
    });

  for (const [kind, input, row] of [
    ["a keypad", { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "B0"] } }, "***_"],
    ["a knob", { encoder: { a: "A0", b: "A1", button: "A2" } }, "         ***[OK]"],
  ])
    it(`a prompt is answered with ${kind}`, () => {
      const { sim, run, heard } = started({ input });
      run('d.prompt(lcd, { title: "PIN", mask: true, characters: "0123456789", keys: keys, done: note })');
      sim.type("907");
      assert.deepEqual(lines(sim.glass), ["PIN", row]);
      sim.type("\n");
      assert.deepEqual(heard(), ["907"]);
    });

  it("show their answer or their time on every panel", () => {
    for (const panel of SIZES) {
      const { sim, run } = started({ panel });
      for (const [call, expected] of [
        ['confirm(lcd, "Erase the whole of the log?", { keys: keys })', "[No]"],
        ['countdown(lcd, "Open", { ms: 9000 })', "9 s"],
        ['prompt(lcd, { title: "Key", value: "a very long text indeed", keys: keys })', "eed[OK]"],
        ['pick(lcd, ["Tea"], { title: "Drink", keys: keys })', ">Tea"],
      ]) {
        run(`d.${call}`);
        // Where there is no room for both, the answer slides into view.
        for (let ticks = 0; ticks < 30 && !sim.glass.rows.join().includes(expected); ticks++) sim.advance(500);
        assert.ok(sim.glass.rows.join().includes(expected), `${panel} ${sim.glass.rows}`);
      }
    }
  });

  it("take no more RAM for being shown again and again", () => {
    for (const call of [
      'd.notice(lcd, "Hot", { keys: keys })',
      'd.notice(lcd, "Hot " + (i % 10), { ms: 9e6 })',
      'n = d.busy(lcd, "Wait"); if (m) m.close(); m = n',
      'd.prompt(lcd, { keys: keys, done: function () {} }); keys.emit("key", "back")',
      'w.pages(lcd, [says("One")], { keys: keys })',
    ]) {
      const { sim, run } = started();
      const usedAfterMore = () => {
        for (let turn = 0; turn < 10; turn++) (run(`i = ${turn}; ${call}`), sim.advance(100));
        return sim.usage.ram.used;
      };
      const [before, after] = [usedAfterMore(), usedAfterMore()];
      assert.ok(after < before + 10, `${call}: from ${before} to ${after} blocks`);
    }
  });

  it("give the glass back when done throws", () => {
    const { sim, run } = started();
    run('lcd.show("Home"); d.notice(lcd, "Hi", { ms: 100, done: function () { throw new Error("mine"); } })');
    assert.throws(() => sim.advance(500), /mine/);
    assert.deepEqual(lines(sim.glass), ["Home", ""]);
  });

  it("name a wrong argument, and leave the glass to the program", () => {
    const { sim, run } = started();
    for (const [call, message] of [
      ['d.notice("Hi")', /lcd must be a connected display/],
      ["d.notice(lcd)", /rows must be text/],
      ['d.notice(lcd, "Hi", 2000)', /options must be an object/],
      ['d.notice(lcd, "Hi", { ms: -1 })', /ms must be/],
      ['d.notice(lcd, "Hi", { done: 1 })', /done must be a function/],
      ['d.countdown(lcd, "Hi", {})', /ms must be/],
      ['d.confirm(lcd, "Hi", {})', /keys must be a device/],
      ['d.confirm(lcd, "Hi", { keys: keys, words: { ja: "Ja" } })', /a name in words/],
      ["d.prompt(lcd, { keys: keys, length: 0 })", /length must be/],
      ["d.pick(lcd, [{}], { keys: keys })", /a choice with no format must be text/],
      ['w.pages(lcd, ["One"])', /pages must be a list of functions/],
      ['w.pages(lcd, [says("One")], { ms: NaN })', /ms must be/],
    ])
      assert.throws(() => run(call), message);
    run('lcd.show("Mine")');
    assert.deepEqual([lines(sim.glass), sim.board.timers.count], [["Mine", ""], 0]);
  });
});
