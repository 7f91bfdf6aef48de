// What the emulator needs of a 32-bit ELF file.
const fs = require("node:fs");

const LOADABLE = 1;
const SYMBOL_TABLE = 2;
const SYMBOL_BYTES = 16;

/** Returns the `segments` that are loaded, each with its `address` and `bytes`, and the `addressOf` a function. */
function readElf(file) {
  const elf = fs.readFileSync(file);
  const word = (at) => elf.readUInt32LE(at);
  const table = (startAt, sizeAt) =>
    Array.from(
      { length: elf.readUInt16LE(sizeAt + 2) },
      (_, index) => word(startAt) + index * elf.readUInt16LE(sizeAt),
    );
  const segments = table(28, 42)
    .filter((at) => word(at) === LOADABLE && word(at + 16))
    .map((at) => ({ address: word(at + 12), bytes: elf.subarray(word(at + 4), word(at + 4) + word(at + 16)) }));

  function addressOf(name) {
    const sections = table(32, 46);
    const symbols = sections.find((at) => word(at + 4) === SYMBOL_TABLE);
    const names = word(sections[word(symbols + 24)] + 16);
    for (let at = word(symbols + 16), end = at + word(symbols + 20); at < end; at += SYMBOL_BYTES) {
      const start = names + word(at);
      if (elf.toString("latin1", start, start + name.length + 1) === `${name}\0`) return word(at + 4) & ~1;
    }
    throw new Error(`${file} has no symbol ${name}`);
  }

  return { segments, addressOf };
}

module.exports = { readElf };
