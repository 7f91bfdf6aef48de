// On a Pico a string from Storage.read points into flash, which on the Linux build it does not.
const assert = require("node:assert/strict");
const { copy } = require("../../dist/lib/cli/link/storage");
const { hasBoard, runScript } = require("../language/support/board");
const { describeWith } = require("../support/command");

const CODE = Array.from({ length: 900 }, (_, number) => number).join("");
const FILES = [
  ["junk", "j".repeat(10000)],
  ["mine", CODE],
  ["big", "b".repeat(35000)],
];

async function isCopiedWhole(statement) {
  const check = 'print("whole " + (E.CRC32(S.read("copy")) == E.CRC32(S.read("mine"))))';
  const { printed } = await runScript(
    `echo(0);\nvar S=require("Storage");S.erase("junk");\n${statement};\n${check};\n`,
    FILES,
  );
  return printed.find((line) => line.startsWith("whole "));
}

describeWith(hasBoard, "ESPRUINO_PICO_ELF", "a copy that sets off a compaction, on the Pico's firmware", () => {
  it("is whole, where a plain write of what was read is not", async () => {
    const original = { name: "mine", length: CODE.length, checksum: 0 };
    const asked = [];
    await copy({ ask: async (code) => (asked.push(code), [[CODE.length, 0, 0, ""]]) }, original, "copy");
    assert.equal(await isCopiedWhole(asked[0]), "whole true");
    assert.equal(await isCopiedWhole('S.write("copy",S.read("mine"))'), "whole false");
  });
});
