const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");
const { CASES, bytesOf } = require("../support/terminal-cases");

function open(panel = "8x2") {
  const sim = simulate({ panel });
  const terminal = sim.run('term = require("CharLCD-terminal").terminal(lcd)');
  const shown = () => (sim.advance(200), sim.glass.rows.map((row) => row.trimEnd()));
  return { sim, terminal, shown };
}

describe("the terminal", () => {
  const small = { open: () => (small.opened ??= open()) };

  for (const [title, text, rows] of CASES) {
    it(`${title}, however the text is split`, () => {
      const { sim, terminal, shown } = small.open();
      terminal.clear();
      terminal.write(bytesOf(text));
      assert.deepEqual(shown(), rows);
      terminal.clear();
      for (const byte of bytesOf(text)) (terminal.write(byte), sim.advance(60));
      assert.deepEqual(shown(), rows);
      assert.deepEqual(sim.violations, []);
    });
  }

  it("shows a first write at once", () => {
    const { sim, terminal } = open();
    terminal.write(42);
    assert.equal(sim.glass.rows[0], "42      ");
  });

  it("keeps up with a port that floods it, and draws seldom", () => {
    const { sim, shown } = open("20x4");
    sim.run("Serial2.setup(115200); term.listen(Serial2); var draws = 0, show = lcd.show;");
    sim.run("lcd.show = function (rows) { draws++; show.call(lcd, rows); }");
    const text = Array.from({ length: 600 }, (_, line) => `\x1b[32mline\x1b[0m ${line}\r\n`).join("");
    sim.serial("Serial2").feed(text);
    sim.advance(text.length / 11.52);
    assert.deepEqual(shown(), ["line 597", "line 598", "line 599", ""]);
    assert.ok(sim.run("draws") < 30);
  });

  it("shows the console, which still works on its port and goes back there", () => {
    const { sim, shown } = open("20x4");
    sim.run('term.showConsole(); console.log("ready")');
    sim.serial("USB").feed("print(6 * 7)\n");
    assert.deepEqual(shown().slice(0, 2), ["ready", "42"]);
    assert.match(sim.serial("USB").sent, /42/);
    sim.run("reset()");
    assert.equal(sim.run("E.getConsole()"), "USB");
  });

  it("draws what waits when the display is closed, and then stays silent", () => {
    const { sim, terminal, shown } = open();
    sim.run('Serial2.setup(9600); term.listen(Serial2); term.write("a"); term.write("b"); lcd.close()');
    assert.equal(sim.board.timers.count, 0);
    terminal.write("c");
    sim.serial("Serial2").feed("d");
    assert.deepEqual(shown(), ["ab", ""]);
  });

  it("names a wrong argument", () => {
    const { sim } = open();
    assert.throws(() => sim.run("term.write({})"), /text must be text or a number/);
    assert.throws(() => sim.run('term.listen("Serial2")'), /port must be a serial port/);
    assert.throws(() => sim.run('require("CharLCD-terminal").terminal()'), /lcd must be a connected display/);
  });
});
