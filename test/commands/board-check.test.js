// What the commands refuse, and that a refusal changes nothing.
const assert = require("node:assert/strict");
const { config, folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { command, serveBoard } = require("../support/served-board");

const THEIRS = [
  [".bootcde", "print('mine')"],
  ["HD44780", "exports.stock=1"],
];

describe("the check of the attached board", () => {
  async function attempt({ name = "flash", attached, settings, program = 'lcd.print("hi")', prepare }) {
    const served = await serveBoard(attached);
    for (const file of THEIRS) served.files.set(...file);
    prepare?.(served);
    const before = [...served.files];
    const cwd = folderWith({ "main.ts": program, ...config({ program: "main.ts", ...settings }) });
    let sent = "";
    served.tamper = (text) => void (sent += text);
    return { served, before, ...(await command([name, "--port", served.port], { cwd })), sent };
  }

  async function assertRefused(situation, message) {
    const { served, before, status, stderr, sent } = await attempt(situation);
    assert.deepEqual([status, [...served.files]], [1, before]);
    assert.match(stderr, message);
    assert.doesNotMatch(sent, /reset\(|\.write\(|\.erase\(|connect/);
  }

  for (const name of ["flash", "repl", "doctor", "bench"]) {
    it(`${name} refuses an ESP32's wiring on an ESP32-S3`, () =>
      assertRefused(
        { name, attached: { board: "esp32-s3" }, settings: { board: "esp32" } },
        /ESP32-S3 .*D26 \(wiring\.data\[1\]\) is wired to the flash chip.*board: "esp32-s3"/,
      ));

    it(`${name} refuses old firmware`, () =>
      assertRefused(
        { name, prepare: ({ board }) => board.run('process.version = process.env.VERSION = "2v12.98"') },
        /2v12\.98, which is too old; install 2v13 or later/,
      ));
  }

  it("judges a generic config by the board that is there", () =>
    assertRefused({ attached: { board: "esp32-s3" }, settings: { board: "generic" } }, /flash chip/));

  it("refuses a program whose own pins are the flash chip's", () =>
    assertRefused(
      { attached: { board: "esp32-c3" }, settings: { board: "esp32" }, program: "D13.set()" },
      /main\.ts uses D13, .*ESP32-C3 is wired to the flash chip/,
    ));

  it("refuses firmware that was built without what the modules need", () =>
    assertRefused(
      { prepare: ({ board }) => board.run("E.decodeUTF8 = undefined") },
      /built without E\.decodeUTF8; install/,
    ));

  it("names a pin that the board lacks", () =>
    assertRefused({ settings: { board: "esp32" } }, /has no pin D19, D23.*board: "pico"/));

  it("checks for room", () =>
    assertRefused(
      { prepare: ({ files }) => files.set("big", "x".repeat(40000)) },
      /Storage is full: \d+ bytes are needed/,
    ));

  it("only warns of a harmless mismatch, and takes the bus that the attached board has", async () => {
    const wiring = { scl: "D15", sda: "D14" };
    const { served, status, stderr } = await attempt({
      attached: { board: "rp2040", wiring },
      settings: { board: "esp32", wiring },
    });
    assert.deepEqual([status, lines(served.glass)[0]], [0, "hi"]);
    assert.match(stderr, /warning: the config says "esp32", but this board is Raspberry Pi Pico; set board: "rp2040"/);
  });
});
