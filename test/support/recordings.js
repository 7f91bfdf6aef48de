// Recordings of a plain 4-bit driver, made up here, in each format that `replay` reads.
const { buffer } = require("node:stream/consumers");
const yazl = require("yazl");

const CHANNELS = ["RS", "E", "D4", "D5", "D6", "D7"];

/** `changes` are [sample number, a bit for each channel], at a microsecond a sample. */
class Recording {
  changes = [[0, 0]];
  now = 0;

  /** With E high for `width` samples, and then `rest` samples before the next. */
  half(rs, bits, rest = 4, width = 2) {
    const levels = rs | (bits << 2);
    this.changes.push([this.now + 1, levels], [this.now + 3, levels | 2], [this.now + 3 + width, levels]);
    this.now += 3 + width + rest;
    return this;
  }

  byte(rs, byte, rest = 60) {
    return this.half(rs, byte >> 4).half(rs, byte & 15, rest);
  }

  text(text) {
    for (const byte of Buffer.from(text)) this.byte(1, byte);
    return this;
  }

  get samples() {
    const samples = Buffer.alloc(this.now);
    this.changes.forEach(([from, levels], index) => samples.fill(levels, from, this.changes[index + 1]?.[0]));
    return samples;
  }
}

const initialised = () =>
  new Recording().half(0, 3, 200).half(0, 3, 200).half(0, 3, 200).half(0, 2, 200).byte(0, 0x28).byte(0, 0x0c);
const hello = () => initialised().text("Hi").byte(0, 0xc0).text("there");
const bitsOf = (levels) => CHANNELS.map((_, channel) => (levels >> channel) & 1);

function zip(files) {
  const archive = new yazl.ZipFile();
  for (const [name, contents] of Object.entries(files))
    archive.addBuffer(Buffer.from(contents), name, { mtime: new Date(2020, 0) });
  archive.end();
  return buffer(archive.outputStream);
}

const FORMATS = {
  "sigrok session": ({ samples }) =>
    zip({
      version: "2",
      metadata: `[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n${CHANNELS.map((name, index) => `probe${index + 1}=${name}\n`).join("")}unitsize=1\n`,
      "logic-1-2": samples.subarray(999),
      "logic-1-1": samples.subarray(0, 999),
    }),
  VCD: ({ changes }) =>
    `$timescale 1 us $end\n$var wire 1 r lcd_rs $end\n$var wire 1 e EN $end\n$var wire 4 d DB [7:4] $end\n$enddefinitions $end\n` +
    changes
      .map(([time, levels]) => `#${time}\n${levels & 1}r\n${(levels >> 1) & 1}e\nb${(levels >> 2).toString(2)} d\n`)
      .join(""),
  "sigrok CSV": ({ samples }) =>
    `; Channels (6/8): ${CHANNELS.join(", ")}\n; Samplerate: 1 MHz\n${CHANNELS.map(() => "logic")}\n${Array.from(samples, (levels) => `${bitsOf(levels)}\n`).join("")}`,
  "Saleae CSV": ({ changes }) =>
    `Time [s],${CHANNELS}\n${changes.map(([time, levels]) => `${(time / 1e6).toFixed(9)},${bitsOf(levels)}\n`).join("")}`,
};

module.exports = { FORMATS, Recording, hello, initialised, zip };
