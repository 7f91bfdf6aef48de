// Where a port of Espruino differs from the Pico's. The facts are from its targets/*/jshardware*.c.
const assert = require("node:assert/strict");
const { createSimulation, simulate } = require("espruino-charlcd/sim");

describe("a simulated ESP32", () => {
  const esp32 = () => createSimulation({ board: "esp32" });

  it("turns a pin's output on at any write, where a Pico does not", () => {
    const code = (pin) => `pinMode(${pin}, "input_pullup"); digitalWrite(${pin}, 0); digitalRead(${pin})`;
    assert.deepEqual([esp32().run(code("D4")), createSimulation().run(code("A0"))], [0, 1]);
  });

  it("lights an open-drain backlight, and never drives it high", () => {
    const wiring = { backlight: "D4", backlightMode: "open-drain" };
    const { lcd, glass, violations } = simulate({ board: "esp32", wiring });
    const seen = [glass.backlight, ...[false, true, false].map((on) => (lcd.backlight(on), glass.backlight))];
    assert.deepEqual([seen, violations], [[true, false, true, false], []]);
  });

  it("reads NaN from a pin that is not analog", () => {
    const { board, run } = esp32();
    for (const pin of ["D27", "D34"]) board.pins.get(pin).analog = 0.5;
    assert.deepEqual([run("analogRead(D27)"), run("analogRead(D34)")], [NaN, 0.5]);
  });

  it("can neither drive nor pull D34 to D39", () => {
    assert.equal(esp32().run('pinMode(D35, "input_pullup"); D36.set(); digitalRead([D35, D36])'), 0);
  });

  it("inverts D0", () => {
    const { board, run } = esp32();
    assert.deepEqual([run("D0.read()"), board.pins.get("D0").level], [false, true]);
    assert.deepEqual([run("D0.set(); D0.toggle()"), board.pins.get("D0").level], [false, true]);
  });

  it("pulls a watched pin up, until it is given a mode again", () => {
    const { run } = esp32();
    assert.equal(run('pinMode(D4, "input_pulldown"); setWatch(print, D4); digitalRead(D4)'), 1);
    assert.equal(run('pinMode(D4, "input_pulldown"); digitalRead(D4)'), 0);
  });

  it("sets no watch on D12", () => {
    const { run, serial } = esp32();
    assert.equal(run("setWatch(print, D12)"), undefined);
    assert.match(serial("Serial1").sent, /Unable to set watch/);
  });

  it("has five PWM channels at 5 kHz, and three at other frequencies; a C3 has one of those", () => {
    const served = (board, options) => {
      const { board: simulated, run } = createSimulation({ board, wiring: { bus: "i2c" } });
      const pins = board === "esp32" ? [2, 4, 5, 13, 14, 15] : [0, 1, 2, 3, 6, 7];
      run(`[${pins}].forEach(function (pin) { analogWrite(pin, 0.5, ${options}); })`);
      return pins.filter((pin) => simulated.pins.get(`D${pin}`).pwm).length;
    };
    const kinds = ["{}", "{ freq: 50 }", "{ freq: 50, soft: true }"];
    assert.deepEqual(
      ["esp32", "esp32-c3"].map((board) => kinds.map((options) => served(board, options))),
      [
        [5, 3, 6],
        [5, 1, 6],
      ],
    );
  });

  it("dims the light and sets the contrast at once, on a C3", () => {
    const { lcd, board, glass } = simulate({
      board: "esp32-c3",
      wiring: { bus: "i2c", backlight: "D6", contrast: "D7" },
    });
    lcd.backlight(0.2);
    assert.deepEqual([glass.light, board.pins.get("D7").duty], ["#333333", 0.2]);
  });
});

describe("BTN", () => {
  const WHILE_PRESSED = { pico: 1, esp32: 1, "esp32-s3": 0, "esp32-c3": 0, generic: 1 };
  for (const [board, level] of Object.entries(WHILE_PRESSED)) {
    it(`reads ${level} while it is pressed, with board: "${board}"`, () => {
      const { run, press } = createSimulation({ board });
      run("var seen = [digitalRead(BTN)]; setTimeout(function () { seen.push(digitalRead(BTN)); }, 50)");
      press("BTN");
      assert.equal(run("seen.join()"), `${1 - level},${level}`);
    });
  }
});

describe("a simulated ESP8266", () => {
  it("knows its pins by their marks on a NodeMCU", () => {
    const { board, run } = createSimulation({ board: "esp8266", wiring: { bus: "i2c" } });
    run("NodeMCU.D5.set()");
    assert.deepEqual([board.pins.get("D14").level, board.pins.get("NodeMCU.D5").level], [true, true]);
    board.pins.get("NodeMCU.A0").analog = 0.25;
    assert.deepEqual([run("analogRead(A0)"), run("analogRead(NodeMCU.A0)")], [0.25, NaN]);
  });

  it("has Wifi, but no LED, button or second bus", () => {
    const { run } = createSimulation({ board: "esp8266" });
    const types = run('[typeof require("Wifi").connect, typeof LED1, typeof BTN, typeof I2C2].join()');
    assert.equal(types, "function,undefined,undefined,undefined");
  });
});

describe("a simulated Raspberry Pi Pico", () => {
  it("has no button and no network", () => {
    const { run } = createSimulation({ board: "rp2040" });
    assert.equal(run("typeof BTN"), "undefined");
    assert.throws(() => run('require("http")'), /http/);
  });

  it("gives up an I2C write after 50 ms", () => {
    const { run } = createSimulation({ board: "rp2040", wiring: { bus: "i2c" } });
    const write = (count) => run(`I2C1.setup({ bitrate: 10000 }); I2C1.writeTo(0x27, { data: 8, count: ${count} })`);
    write(50);
    assert.throws(() => write(64), /jshI2CWrite: timeout/);
  });

  it("drives a display on a slow I2C bus all the same", () => {
    for (const bitrate of [2000, 5000, 10000]) {
      const { lcd, glass } = simulate({ board: "rp2040", panel: "16x2", wiring: { bus: "i2c", bitrate } });
      lcd.show(["0123456789abcdef"]);
      assert.equal(glass.rows[0], "0123456789abcdef");
    }
  });

  it("keeps a StorageFile in chunks of 4,064 bytes, and a Pico 2 in chunks of 40,928", () => {
    const code = 'require("Storage").open("log", "w").write("x"); require("Storage").read("log\\x01").length';
    assert.deepEqual(
      ["rp2040", "rp2350"].map((board) => createSimulation({ board }).run(code)),
      [4064, 40928],
    );
  });

  it("has I2C2 on D27 and D26, where a Pico 2 does not", () => {
    const setUp = (board) => createSimulation({ board }).run("I2C2.setup({ scl: D27, sda: D26 })");
    setUp("rp2040");
    assert.throws(() => setUp("rp2350"), /D27 is not capable of I2C2/);
  });
});

describe("a simulated board that is not listed", () => {
  it("has the globals that nearly all boards have", () => {
    const { board, run } = createSimulation({ board: "generic" });
    run("LED.set(); LED2.write(1); digitalWrite(LED3, 1); setWatch(print, BTN1); Serial1.setup(9600); setDeepSleep(0)");
    assert.deepEqual(
      ["LED1", "LED2", "LED3"].map((name) => board.pins.get(name).level),
      [true, true, true],
    );
  });
});
