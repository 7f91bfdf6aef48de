// What is particular to the real firmware of the Raspberry Pi Pico. REAL_BOARD=rp2040 runs the other tests on it too.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const path = require("node:path");
const { Rp2040, available } = require("../../benchmark/rp2040-emu/board");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { CHARLCD, config, describeWith, folderWith, start } = require("../support/command");
const { lines } = require("../support/display");
const { onPico } = require("../support/pico");

const LOOP = "for (;;);";
const SLEEPER = "setInterval(function () { LED1.toggle(); }, 5000);";

async function imageOf(code) {
  const program = await compileProgram(path.join(folderWith({ "main.js": code }), "main.js"));
  return (await programImage(resolveSetup({ board: "rp2040" }), program)).files;
}

/** Types a line, and returns what the computer hears of it within 200 ms. */
function answerTo(board, expression) {
  let heard = "";
  board.onData = (bytes) => (heard += bytes);
  board.type(`\x10print("<"+(${expression})+">")\n`);
  board.run(200, () => /<.*>/.test(heard));
  return /<(.*)>/.exec(heard)?.[1];
}

/** The board behind a TCP port, whose connection a replug breaks. */
async function serve(files) {
  const served = { board: new Rp2040(files), isFrozen: false };
  let socket;
  const server = net.createServer((next) => {
    socket = next.setNoDelay().on("error", () => undefined);
    socket.on("data", (bytes) => served.board.type(bytes));
    served.board.onData = (bytes) => next.write(bytes);
  });
  const running = setInterval(() => served.isFrozen || served.board.run(4), 1);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(served, {
    port: `tcp://127.0.0.1:${server.address().port}`,
    replug() {
      Object.assign(served, { board: new Rp2040(served.board.files), isFrozen: false });
      socket.destroy();
    },
    close: () => (clearInterval(running), socket?.destroy(), server.close()),
  });
}

describeWith(available, "ESPRUINO_RP2040_ELF and RP2040_BOOTROM", "a flashed Raspberry Pi Pico", () => {
  for (const code of [LOOP, SLEEPER]) {
    it(`gives a console to Ctrl-C and reset() as soon as USB is up, with ${code}`, async () => {
      const board = new Rp2040(await imageOf(code));
      board.type("\x03reset()\n");
      board.run(100);
      board.closePort();
      board.run(2500);
      board.openPort();
      assert.equal(answerTo(board, "6*7"), "42");
    });

    it(`would not, were ${code} the whole boot code`, () => {
      const board = new Rp2040([[".bootcde", code]]);
      board.type("\x03reset()\n");
      assert.equal(answerTo(board, "6*7"), undefined);
    });
  }

  it("starts its program with no computer, and later answers one between timers, with the program's names", async () => {
    const board = new Rp2040(await imageOf(`var count = 1; function onInit() { count++; } ${SLEEPER}`), {
      host: false,
    });
    board.run(2300);
    board.plugIn();
    assert.equal(answerTo(board, "count + typeof onInit"), "2function");
  });

  it("is flashed after a replug, which flash asks for and awaits", async () => {
    const served = await serve(await imageOf(LOOP));
    try {
      served.board.closePort();
      served.board.run(2100);
      // Emulating the loop any longer would show nothing new.
      served.isFrozen = true;
      const cwd = folderWith({ "main.js": "var mended = true;", ...config({ board: "rp2040" }) });
      const flash = start(process.execPath, [CHARLCD, "flash", "main.js", "--port", served.port], { cwd });
      await flash.until(/replug it now/);
      served.replug();
      assert.equal(await flash.ended, 0, flash.stderr);
    } finally {
      served.close();
    }
    assert.equal(answerTo(served.board, "mended"), "true");
  });
});

describeWith(available, "ESPRUINO_RP2040_ELF and RP2040_BOOTROM", "a display on a Raspberry Pi Pico", () => {
  const WIRINGS = {
    "its default pins": {},
    "I2C2 on D27 and D26": { scl: "D27", sda: "D26" },
    "I2C at 10 kHz, where a long write would time out": { bus: "i2c", bitrate: 10000 },
  };
  for (const [name, wiring] of Object.entries(WIRINGS)) {
    it(`works on ${name}`, async () => {
      const { glass, violations } = await onPico('lcd.show(["Łódź 21°C 0123456789"]);', { board: "rp2040", wiring });
      assert.deepEqual([lines(glass)[0], violations], ["Łódź 21°C 0123456789", []]);
    });
  }

  it("shares PWM between a dimmed light and the contrast", async () => {
    // PWM slice 1 has both levels in one register, and its top in the next.
    const script = `function duty(shift) { return ((peek32(0x40050020) >>> shift & 0xffff) / peek32(0x40050024)).toFixed(2); }
      lcd.backlight(0.3); print(duty(0), duty(16));`;
    const { printed } = await onPico(script, { board: "rp2040", wiring: { backlight: "D2", contrast: "D3" } });
    assert.deepEqual(printed, ["0.30 0.20"]);
  });
});

describeWith(available, "ESPRUINO_RP2040_ELF", "a knob on the Raspberry Pi Pico", () => {
  // There a sum with a time that is not yet known is infinite, where other boards give NaN.
  it("counts slow detents before its button has ever been pressed", async () => {
    const moves = ["D2 0", "D3 0", "D2 1", "D3 1", "D3 0", "D2 0", "D3 1", "D2 1"];
    const changes = moves.map((move, index) => `${(100 + index * 5 + (index >> 2) * 100) * 1e6} ${move}`);
    const script =
      'require("CharLCD-input").encoder({ a: D2, b: D3, button: D4 }).on("key", print); print("!changes");';
    const { printed } = await onPico(script, { board: "rp2040", connect: false, changes, lingerMs: 400 });
    assert.deepEqual(printed.slice(1), ["down 1", "up -1"]);
  });
});
