const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { charlcd, config, describeWith, folderWith, isInstalled, run } = require("../support/command");
const { BUSES } = require("../support/display");
const { FORMATS, Recording, hello, initialised, zip } = require("../support/recordings");

async function replay(contents, ...flags) {
  const result = await charlcd(["replay", "capture", "--panel", "16x2", "--json", ...flags], {
    cwd: folderWith({ capture: await contents }),
  });
  const json = result.stdout && JSON.parse(result.stdout);
  return { ...result, ...json, text: json && json.rows.map((row) => row.trimEnd()).join("|") };
}

const saleae = FORMATS["Saleae CSV"];

describe("charlcd replay", () => {
  for (const [name, write] of Object.entries(FORMATS)) {
    it(`reads a ${name}`, async () => {
      const { status, text, violations } = await replay(write(hello()));
      assert.deepEqual([status, text, violations], [0, "Hi|there", []]);
    });
  }

  it("tells the instructions and the violations in words", async () => {
    const cwd = folderWith({ capture: saleae(initialised().text("Hi").byte(0, 0x01, 700).text("x")) });
    const { status, stdout } = await charlcd(["replay", "capture"], { cwd });
    assert.equal(status, 1);
    assert.match(
      stdout,
      /28 Function Set \(4-bit, two lines.*\n.*\n.*Write "Hi"\n.*01 Clear Display\n[^]*busy at .*Clear Display needs 1\.64 ms[^]*too coarse to judge/,
    );
  });

  it("uses the nominal oscillator, and claims no violation that the samples cannot prove", async () => {
    // A generic panel needs 46 us. E next falls five samples after the rest.
    const after = async (rest) =>
      (await replay(FORMATS["sigrok CSV"](initialised().byte(1, 0x41, rest).text("B")))).violations.map(
        ({ rule }) => rule,
      );
    assert.deepEqual([await after(41), await after(40)], [[], ["busy"]]);
    const { violations, tooCoarseToJudge } = await replay(saleae(initialised().half(1, 4, 4, 1).half(1, 1)));
    assert.deepEqual([violations, tooCoarseToJudge.includes("PWEH")], [[], true]);
  });

  it("copes with a recording that starts mid-stream, even in mid-byte", async () => {
    for (const recording of [new Recording(), new Recording().half(1, 7, 60)]) {
      const { text, violations, stderr } = await replay(saleae(recording.byte(0, 0xc2).text("late")));
      assert.deepEqual([text, violations], ["|  late", []]);
      assert.match(stderr, /starts after/);
    }
  });

  it("takes --map for an analyser's own channel names, and asks for it otherwise", async () => {
    const anonymous = saleae(hello()).replace("RS,E,D4,D5,D6,D7", "D0,D1,D2,D3,D4,D5");
    assert.equal((await replay(anonymous, "--map", "rs=D0,E=d1,d4=D2,d5=D3,db6=4,d7=D5")).text, "Hi|there");
    assert.match((await replay(anonymous)).stderr, /no channel for rs, e, d6, d7 among D0, .*--map/);
  });

  const SAVED = {
    "semicolons and decimal commas": (text) => text.replaceAll(",", ";").replaceAll(".", ","),
    "quoted decimal commas": (text) => text.replace(/^0\.(\d+)/gm, '"0,$1"'),
    "a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "UTF-16 and tabs": (text) => Buffer.from(`\ufeff${text.replaceAll(",", "\t")}`, "utf16le"),
    "a title, comments and blank lines": (text) =>
      `My capture\n# note\n\n${text.replaceAll("0\n", "0\n\n,,,,,,\n; again\n")}`,
    "milliseconds, and no last line end": (text) =>
      text
        .replace("[s]", "(ms)")
        .replace(/^0\.(\d{3})/gm, "$1.")
        .trimEnd(),
  };
  for (const [name, save] of Object.entries(SAVED)) {
    it(`reads CSV with ${name}`, async () => {
      const { text, violations } = await replay(save(saleae(hello())));
      assert.deepEqual([text, violations], ["Hi|there", []]);
    });
  }

  async function bomb() {
    const archive = await FORMATS["sigrok session"](hello());
    archive.writeUInt32LE(2 ** 31, archive.lastIndexOf("PK\x01\x02") + 24);
    return archive;
  }
  const REFUSED = {
    "an empty file": [() => "", /empty/],
    "a picture": [() => Buffer.from("89504e470d0a1a0a0000000d", "hex"), /binary data/],
    prose: [() => "Dear reader,\nhello.\n", /not a sigrok session, a VCD or/],
    "another zip": [() => zip({ "a.txt": "x" }), /not a sigrok session/],
    "a cut zip": [async () => (await FORMATS["sigrok session"](hello())).subarray(0, 300), /cut short/],
    "a zip that unpacks too large": [bomb, /limit is 512 MiB/],
    "a cut VCD header": [() => FORMATS.VCD(hello()).slice(0, 60), /cut short/],
    "a cut VCD value": [() => FORMATS.VCD(hello()).slice(0, -3), /cut short/],
    "a cut CSV": [() => saleae(hello()).slice(0, -5), /line \d+: .*cut short/],
    "decimal commas among commas": [() => saleae(hello()).replaceAll(".", ","), /decimal commas/],
    "CSV with no times": [() => FORMATS["sigrok CSV"](hello()).replace("Samplerate", ""), /--rate/],
    "an endless line": [() => "1,".repeat(2 ** 21), /longer than the limit/],
  };
  for (const [name, [contents, message]] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, async () => {
      const { status, stderr } = await replay(contents());
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`^error: capture: .*${message.source}.*\n$`));
    });
  }

  const recorded = ["4-bit", "8-bit with RW", "PCF8574 at 400 kHz", "RW1063 I2C at 100 kHz", "software SPI"].map(
    (bus) => [bus, BUSES[bus]],
  );
  for (const [name, settings] of [...recorded, ["40x4", { panel: "40x4" }]]) {
    it(`gives the same glass from our own --vcd: ${name}`, async () => {
      const cwd = folderWith(config(settings));
      const simulated = JSON.parse((await charlcd(["sim", "--json", "--vcd", "pins.vcd"], { cwd })).stdout);
      const { rows, codes, violations } = JSON.parse((await charlcd(["replay", "pins.vcd", "--json"], { cwd })).stdout);
      assert.deepEqual([rows, codes, violations], [simulated.rows, simulated.codes, simulated.violations]);
      assert.match(rows[0], /Hello/);
    });
  }
});

const { CAPTURES } = process.env;

describeWith(CAPTURES && isInstalled("sigrok-cli"), "CAPTURES and sigrok-cli", "recordings of real displays", () => {
  const GLASS = {
    blink: ["16x2", /^hello, world! *\| *$/],
    power: ["16x2", /^ *\| *$/],
    customcharacter: ["16x2", /^I [▒♥] Arduino! ▒ *\| {4}▒ *$/],
    test_204: [
      "20x4",
      /^0123456789!'"\$%&\/\(\)=\|abcdefghijklmnopqrst\|uvwxyzABCDEFGHIJKLMN\|OPQRSTUVWXYZ,;\.:-_\+\*$/,
    ],
    "reset-init-hello": ["16x2", /^Hello LCD *\|/],
  };
  for (const [name, [panel, glass]] of Object.entries(GLASS)) {
    it(`${name} gives its glass as .sr, VCD and CSV`, async () => {
      const [session, cwd] = [path.resolve(CAPTURES, `hd44780-${name}.sr`), folderWith()];
      for (const format of ["vcd", "csv"])
        await run("sigrok-cli", ["-i", session, "-O", format, "-o", format], { cwd });
      for (const file of [session, "vcd", "csv"]) {
        const { rows, violations } = JSON.parse(
          (await charlcd(["replay", file, "--panel", panel, "--json"], { cwd })).stdout,
        );
        assert.match(rows.join("|"), glass);
        assert.deepEqual(violations, []);
      }
      fs.rmSync(cwd, { recursive: true });
    }).timeout(180000);
  }
});
