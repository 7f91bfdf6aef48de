const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { BoardConsole } = require("../../dist/lib/host-sim/board/console");
const { available, emulate } = require("../../benchmark/pico-emu/emulator");

const S = 'require("Storage")';

/** What `look` finds after a cut before each write that `code` makes, and last with no cut. */
function sweep(storage, code, look) {
  const found = [];
  for (let write = 1, cut; !cut || cut.happened; write++) {
    const { board, run } = createSimulation({ storage });
    cut = board.storage.cutPowerBeforeWrite(write);
    run(code);
    found.push(look(board.storage.files));
  }
  return found;
}

describe("a power cut before a write to flash", () => {
  it("leaves the old file, none, a blank one or a short one", () => {
    const found = sweep({ a: "old" }, `${S}.write("a", "newer!")`, (files) => files.get("a"));
    assert.deepEqual(found, ["old", undefined, "\xff".repeat(6), "newe\xff\xff", "newer!"]);
  });

  it("cuts an appended line at the ends of words", () => {
    const code = `var log = ${S}.open("log", "a"); log.write("ab"); log.write("cdefghi")`;
    const found = sweep({}, code, (files) => files.get("log\x01")?.replace(/\xff+$/, ""));
    assert.deepEqual(found, [undefined, "", "ab", "abcd", "abcdefgh", "abcdefghi"]);
  });

  it("loses the files of a page that compaction has erased", () => {
    const found = sweep({ a: "aaaa", b: "bbbb" }, `${S}.erase("a"); ${S}.compact()`, (files) =>
      ["a", "b"].filter((name) => files.has(name)).join(""),
    );
    assert.deepEqual(found, ["ab", "b", "", "b"]);
  });

  it("cannot be caught or outlived, and the board starts again", () => {
    const { board, run, advance } = createSimulation({ storage: { ".bootcde": "started = true" } });
    run(`setTimeout(function () {
      try { ${S}.write("a", "1") } catch (error) { ${S}.write("b", "2") } finally { ${S}.write("c", "3") }
    }, 10)`);
    const cut = board.storage.cutPowerBeforeWrite(1);
    advance(20);
    assert.deepEqual(cut, { happened: true, before: 'the header of "a"' });
    assert.deepEqual(
      [board.globals.started, ...["a", "b", "c"].filter((name) => board.storage.files.has(name))],
      [true],
    );
  });

  it("loses what has been typed at the console", () => {
    const { board } = createSimulation();
    board.storage.cutPowerBeforeWrite(1);
    new BoardConsole(board, () => undefined).type(`${S}.write("a", "1")\nlater = 1\n`);
    assert.equal(board.globals.later, undefined);
  });
});

describe("free space in Storage", () => {
  (available ? it : it.skip)("is what a Pico says, through compaction and a write that does not fit", async () => {
    const code = `var s = ${S}, said = []; s.eraseAll();
      [["a", 5], ["b", 20001], ["a", 9000], ["a", 9001], ["a", 9002], ["a", 9003], ["c", 20030], ["c", 20001], ["d", 70], ["c", 20001], ["c", 19000]]
        .forEach(function (file) { try { s.write(file[0], "x", 0, file[1]) } catch (error) { said.push("full") } said.push(s.getFree()) });
      said.join()`.replace(/\n/g, "");
    let real;
    await emulate(
      `echo(0);\nprint("said", eval(${JSON.stringify(code)}))\n`,
      {},
      (line) => void (real ??= /said (\d.*)/.exec(line)?.[1]),
    );
    assert.equal(createSimulation().run(code), real);
  });
});
