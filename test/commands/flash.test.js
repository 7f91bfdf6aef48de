const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { withBoard } = require("../../dist/lib/cli/link/connect");
const { chooseOnlyBoard, explainSerialFailure, openPort } = require("../../dist/lib/cli/link/port");
const { charlcd, config, folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { command, listen, serveBoard } = require("../support/served-board");

const PROGRAM = { "main.ts": 'lcd.show(["Łódź \\"21°C\\""]); setInterval(() => console.log("chatter"), 1);' };

describe("charlcd flash", () => {
  let served, cwd;
  const flash = (...flags) => command(["flash", "main.ts", "--port", served.port, ...flags], { cwd });
  beforeEach(async () => ([served, cwd] = [await serveBoard(), folderWith(PROGRAM)]));

  function assertFails({ status, stderr }, message) {
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`^error: .*${message.source}.*\n$`));
  }

  it("lights the display, and it works after the next power-up too", async () => {
    served.tamper = () => served.console.advance(2);
    const { status, stdout } = await flash();
    assert.deepEqual([status, lines(served.glass)[0]], [0, 'Łódź "21°C"']);
    assert.match(stdout, /\[1\/\d+\] .* verified/);
    served.cutPower();
    assert.deepEqual([lines(served.glass)[0], served.violations], ['Łódź "21°C"', []]);
  });

  it("writes only what has changed", async () => {
    await flash();
    assert.match((await flash()).stdout, /^0 written/);
    fs.writeFileSync(path.join(cwd, "main.ts"), 'lcd.print("new")');
    assert.match((await flash()).stdout, /^\[1\/1\] \.bootcde.*\nStorage[^]*\n1 written/);
    assert.equal(lines(served.glass)[0], "new");
  });

  it("leaves other files alone, and keeps a copy of what it did not write", async () => {
    const theirs = {
      ".bootcde": "print('\xe9 mine')",
      "bootcde.bak": "older",
      HD44780: "exports.stock=1",
      "log.csv": "1,2",
    };
    for (const [name, contents] of Object.entries(theirs)) served.files.set(name, contents);
    assert.match((await flash()).stdout, /kept the board's own \.bootcde as bootcde\.bak2/);
    assert.deepEqual(
      ["bootcde.bak2", "bootcde.bak", "HD44780", "log.csv"].map((name) => served.files.get(name)),
      Object.values(theirs),
    );
    fs.writeFileSync(
      path.join(cwd, "main.ts"),
      'require("HD44780").connect(A6, A7, B1, B10, B13, B14).print("drop-in")',
    );
    await flash();
    assert.deepEqual(
      [served.files.get("HD44780.bak"), served.files.has("bootcde.bak3"), lines(served.glass)[0]],
      [theirs.HD44780, false, "drop-in"],
    );
  });

  for (const pulledAt of [4, 10, 13, 15, 30]) {
    it(`succeeds after the cable was pulled in message ${pulledAt}`, async () => {
      let messages = 0;
      served.files.set(".bootcde", "mine");
      served.tamper = (text, socket) => (++messages === pulledAt ? (socket.destroy(), text.slice(0, 30)) : text);
      assertFails(await flash(), /connection was lost; check the cable/);
      assert.equal((await flash()).status, 0);
      assert.deepEqual([lines(served.glass)[0], served.files.get("bootcde.bak")], ['Łódź "21°C"', "mine"]);
    });
  }

  it("notices a byte that changed on the way", async () => {
    served.tamper = (text) => text.replace(/(write\("CharLCD",atob\(")./, "$1A");
    assertFails(await flash(), /CharLCD did not read back/);
  });

  it("reports a program that fails on the board", async () => {
    fs.writeFileSync(path.join(cwd, "main.ts"), "lcd.setCursor(99, 0)");
    assertFails(await flash(), /failed on the board: .*col must be/);
  });

  it("tells what a program prints from what it throws", async () => {
    const flashing = (code) => (fs.writeFileSync(path.join(cwd, "main.ts"), code), flash());
    assert.equal((await flashing('console.log("Uncaught fish: 3"); print("Uncaught Error: none")')).status, 0);
    assertFails(await flashing('throw "fish"'), /failed on the board: .*fish/);
    assertFails(await flashing('print("Uncaught fish: 3"); throw new Error("net")'), /failed on the board: Error: net/);
  });

  it("names a program that does not finish starting, and not the cable", async () => {
    let busy = false;
    served.tamper = (text) => {
      const heard = busy && !text.includes("\x03") ? "" : text;
      busy = (busy && !heard) || text.includes("load()");
      return heard;
    };
    assertFails(await flash("--wait", "50ms"), /stored, but was still busy starting .* endless loop/);
  });

  it("builds a program with a * in its name and its folder", async () => {
    cwd = folderWith({
      "a*b/*.ts": 'import { text } from "./text"; lcd.print(text)',
      "a*b/text.ts": 'export const text = "star"',
    });
    await command(["flash", "a*b/*.ts", "--port", served.port], { cwd });
    assert.equal(lines(served.glass)[0], "star");
  });

  it("warns of a risky pin and of the logic level", async () => {
    cwd = folderWith({ ...PROGRAM, ...config({ panel: "MC42005B6W", wiring: { rs: "B6" } }) });
    assert.match((await flash()).stderr, /warning: wiring\.rs: B6 is the console.*\nwarning: logic level/);
  });

  it("says when nothing answers, or something that is not Espruino", async () => {
    const ports = [
      await listen(() => undefined),
      await listen((socket) => socket.on("data", (text) => socket.write(text, "latin1"))),
      await listen((socket) => socket.write("rst:0x1 (POWERON_RESET),boot:0x3\r\nwaiting for download\r\n")),
      await listen((socket) =>
        socket.on("data", (text) => text.includes("\x07\x07\x12\x20") && socket.write("\xc0\x01\x08\x04\0", "latin1")),
      ),
    ];
    const [silent, echo, ...loaders] = await Promise.all(
      ports.map((port) => withBoard({ port }, {}, assert.fail).catch(({ message }) => message)),
    );
    assert.match(silent, /no answer; reset the board/);
    assert.match(echo, /not Espruino/);
    for (const loader of loaders) assert.match(loader, /waiting for a download in its ROM loader/);
  });

  it("opens a serial port with both DTR and RTS on", async () => {
    const { prototype } = require("serialport").SerialPort;
    let levels;
    Object.assign(prototype, { open: (done) => done(), set: (given, done) => ((levels = given), done()) });
    await openPort("COM3", 115200).finally(() => delete prototype.open && delete prototype.set);
    assert.deepEqual(levels, { dtr: true, rts: true });
  });

  it("builds for older firmware on request", async () => {
    const built = async (...flags) => {
      await command(["build", "main.ts", "--out", "out", ...flags], { cwd });
      return fs.readFileSync(path.join(cwd, "out/CharLCD.js"), "latin1");
    };
    // Raw strings, which take the place of atob, came with 2v21.
    assert.match(await built("--firmware", "2v20"), /atob/);
    assert.doesNotMatch(await built(), /atob/);
  });

  it("says when there is no such port", async () =>
    assertFails(await charlcd(["flash", "--port", path.join(cwd, "ttyACM9")]), /no such port; check the cable/));

  it("explains a port that is busy or forbidden", () => {
    assert.match(
      explainSerialFailure("P", "Error Resource temporarily unavailable Cannot lock port"),
      /busy; close the Web IDE/,
    );
    assert.match(explainSerialFailure("P", "Error: Permission denied, cannot open P"), /no permission; .*dialout/);
  });

  it("takes the only board, and otherwise asks", () => {
    assert.equal(chooseOnlyBoard(["/dev/ttyACM0"]), "/dev/ttyACM0");
    assert.throws(() => chooseOnlyBoard([]), /no board found/);
    assert.throws(() => chooseOnlyBoard(["A", "B"]), /several boards .*A, B.*--port/);
  });
});
