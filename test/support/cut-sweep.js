// Cutting the power at each write of storing our files and of removing them, on any kind of board.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { sealed } = require("../../dist/lib/build/seal");
const { withBoard } = require("../../dist/lib/cli/link/connect");
const { removeFiles, storeFiles } = require("../../dist/lib/cli/link/store");
const { folderWith } = require("./command");

const IMAGE = new Map([
  ["CharLCD", sealed(`exports.a=1;//${"x".repeat(1100)}`)],
  [".bootcde", sealed("var ours=1;")],
]);
/** The module is one of ours that has been edited, and the boot code ends as an unfinished file does. */
const THEIRS = `var s=require("Storage"),c="var mine=1;//";while(c.length<301)c+=c.length;
  s.write(".bootcde",c+"\\xff");s.write("bootcde.bak","older");s.write("CharLCD",atob("${btoa(`${sealed("exports.a=2;")}//`)}"));
  s.open("log","w").write("1,2\\n")`.replaceAll("\n", "");
/** It leaves no room but that of trash, which lies before the user's files. */
const crowded = (files) =>
  `require("Storage").write("junk","x",0,require("Storage").getFree()-6000);${files};s.write("pad","x",0,s.getFree()-100);s.erase("pad");s.erase("junk")`;
const CONTENTS = `(function(s){return s.list().sort().map(function(n){return [btoa(n),E.CRC32(s.read(n))]})})(require("Storage"))`;

const quiet = () => undefined;
const store = (link) =>
  storeFiles(link, IMAGE, { alone: true, onKept: quiet, beforeWriting: () => link.ask("reset()") });
const remove = (link) => removeFiles(Object.assign(link, { restart: () => link.ask("reset()") }), quiet);
const use = ({ port }, ...steps) =>
  withBoard({ port }, {}, async (link) => {
    for (const step of steps) await step(link);
    return link.ask(CONTENTS);
  });

/** The `way` on from a cut must end with the files that the user had. Returns the cut command's error, if it was cut. */
async function cutAndRecover(board, write, way, { cutIn, isCrowded }) {
  try {
    const theirs = await use(board, (link) => link.run(isCrowded ? crowded(THEIRS) : THEIRS));
    if (cutIn === "remove") await use(board, store);
    await board.cutBefore(write);
    const failure = await use(board, cutIn === "remove" ? remove : store).then(quiet, (error) => error);
    if (!failure) return undefined;
    if (!failure.message.includes("connection was lost")) throw failure;
    await board.restore();
    assert.deepEqual(await use(board, ...way), theirs, `cut before write ${write}`);
    assert.ok(!fs.readdirSync(".").join().includes("rescue"));
    return failure;
  } finally {
    await board.off();
  }
}

/** `newBoard` gives one with empty Storage, and with `cutBefore(write)`, `restore()` for its power, and `off()`. */
async function sweep(newBoard, { step, ways = [[remove], [store, remove]], ...scene }) {
  const before = process.cwd();
  try {
    for (let write = 1, rescues = 0; ; write += step) {
      for (const way of ways) {
        process.chdir(folderWith());
        const failure = await cutAndRecover(await newBoard(), write, way, scene);
        if (!failure) return { writes: write - 1, rescues };
        if (failure.message.includes("puts them back")) rescues++;
      }
    }
  } finally {
    process.chdir(before);
  }
}

/** Unless FULL_SWEEP is set, only every `stride`th write is tried. */
function itSurvivesCuts(newBoard, stride) {
  const step = process.env.FULL_SWEEP ? 1 : stride;
  it("gives the user's files back after a cut at any write of flash", async () =>
    assert.ok((await sweep(newBoard, { cutIn: "flash", step })).writes > 12));
  it("gives them back after a cut at any write of --remove", async () =>
    assert.ok((await sweep(newBoard, { cutIn: "remove", step })).writes > 10));
  it("gives them back after a cut in a compaction", async () =>
    assert.ok((await sweep(newBoard, { cutIn: "flash", step, isCrowded: true, ways: [[store, remove]] })).rescues));
}

module.exports = { itSurvivesCuts };
