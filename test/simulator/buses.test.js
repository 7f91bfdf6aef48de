const assert = require("node:assert/strict");
const { createSimulation, simulate } = require("espruino-charlcd/sim");

describe("a board's buses", () => {
  for (const [board, scl, sda] of [
    ["pico", "B6", "B7"],
    ["esp32", "D22", "D21"],
  ]) {
    it(`I2C1.setup() takes ${scl} and ${sda} on the ${board}`, () => {
      const { run, glass } = createSimulation({ board, wiring: { scl, sda } });
      run('I2C1.setup(); require("CharLCD").connectI2C(I2C1, { panel: "20x4" }).print("found")');
      assert.equal(glass.rows[0].trim(), "found");
    });
  }

  it("refuses pins that a Pico's bus does not have, where an ESP32 takes any", () => {
    const { run } = createSimulation();
    assert.throws(() => run("I2C1.setup({ scl: B10, sda: B3 })"), /B10 is not capable of I2C1 SCL.*B6 B8/);
    assert.throws(() => run("SPI2.setup({ sck: B13, mosi: A7 })"), /A7 is not capable of SPI2 MOSI/);
    assert.throws(() => run("Serial2.setup(9600, { tx: B6 })"), /B6 is not capable of Serial2 TX/);
    const esp32 = createSimulation({ board: "esp32" });
    assert.equal(esp32.run("I2C2.setup({ scl: D4, sda: D5 }); [typeof I2C3, LED1, BTN1].join()"), "undefined,D2,D0");
  });
});

describe("a test's own chips", () => {
  it("are registers on the display's I2C bus", () => {
    const { attach, run, lcd, glass } = simulate({ wiring: { bus: "i2c" } });
    const chip = attach.i2c({ address: 0x68, registers: { 1: 0x59, 2: 0x23 } });
    assert.equal(run("I2C2.writeTo(0x68, 1); I2C2.readFrom(0x68, 3).join()"), "89,35,0");
    assert.equal(run("I2C2.writeTo(0x68, 2, [7, 8]); I2C2.readReg(0x68, 3, 1)[0]"), 8);
    assert.deepEqual(chip.registers, { 1: 0x59, 2: 7, 3: 8 });
    lcd.print("still");
    assert.equal(glass.rows[0].trim(), "still");
    chip.connected = false;
    assert.throws(() => run("I2C2.writeTo(0x68, 1)"), /Timeout/);
  });

  it("are functions that take and give whole I2C transfers", () => {
    const { attach, run } = createSimulation();
    const writes = [];
    attach.i2c({ address: 0x23, write: (bytes) => writes.push(bytes), read: () => [writes.length] });
    assert.equal(
      run("I2C1.setup(); I2C1.writeTo(0x23, 1, 2); I2C1.writeTo(0x23, 'A'); I2C1.readFrom(0x23, 2).join()"),
      "2,255",
    );
    assert.deepEqual(writes, [[1, 2], [65]]);
    assert.throws(() => attach.i2c({ address: 0xd0 }), /address is a number from 0 to 0x7f/);
  });

  for (const mode of [0, 1, 2, 3]) {
    it(`share an SPI bus in mode ${mode}`, () => {
      const { attach, run } = createSimulation({ wiring: { bus: "i2c" } });
      const chip = attach.spi({ cs: "A0", mode, registers: { 0x50: 0x60 } });
      attach.spi({ cs: "A1", mode, reply: (received) => received.at(-1) });
      run(`SPI1.setup({ mode: ${mode} }); SPI1.write(0x51, 0xa5, A0)`);
      assert.deepEqual([chip.registers[0x51], run("SPI1.send([0xd0, 0, 0], A0).join()")], [0xa5, "0,96,165"]);
      assert.deepEqual([run("SPI1.send('abc', A1)"), run("SPI1.send(1)")], ["\0ab", 0xff]);
    });
  }
});

describe("serial ports", () => {
  const LISTEN = "var got = []; Serial2.on('data', function (data) { got.push(data); });";

  it("take bytes at the baud rate, and none before setup", () => {
    const { run, serial, advance } = createSimulation();
    run(LISTEN);
    serial("Serial2").feed("lost");
    advance(10);
    run("Serial2.setup(9600)");
    serial("Serial2").feed("0123456789");
    advance(5.5);
    assert.equal(run("got.join()"), "0,1,2,3,4");
    assert.throws(() => serial("Serial9"), /no port Serial9; it has Serial1/);
  });

  it("let a test answer what the program sends", () => {
    const { run, serial, advance } = createSimulation();
    const modem = serial("Serial2");
    modem.onSend = () => modem.sent.endsWith("\r\n") && modem.feed(modem.take().toLowerCase());
    run(`${LISTEN} Serial2.print("A"); Serial2.println("T")`);
    advance(10);
    assert.equal(run("got.join('')"), "at\r\n");
  });

  it("join the loopbacks, each to the other", () => {
    const { run, advance } = createSimulation();
    run("LoopbackA.print('to B'); LoopbackB.write(65, [66])");
    advance(1);
    assert.equal(run("LoopbackA.read() + ', ' + LoopbackB.read()"), "AB, to B");
  });

  it("run what comes to the console's port, until the console moves", () => {
    const { run, serial, advance } = createSimulation();
    serial("USB").feed("print(6 * 7); Serial1.setConsole()\n");
    advance(1);
    serial("USB").feed("data");
    advance(1);
    run("print(USB.read())");
    assert.deepEqual([serial("USB").sent, serial("Serial1").sent], ["42\r\n", "data\r\n"]);
  });
});

describe("with no network in reach", () => {
  it("an ESP32 finds no access point and no host", () => {
    const { run, advance } = createSimulation({ board: "esp32" });
    run(`var log = [], wifi = require("Wifi");
      wifi.on("disconnected", function (why) { log.push(why.msg); });
      wifi.connect("home", { password: "secret" }, function () { log.push("joined"); });
      wifi.scan(function (found) { log.push(found.length); });
      require("http").createServer(print).listen(80);`);
    advance(5000);
    assert.equal(run("log.concat(wifi.getIP().ip).join()"), "NO_AP_FOUND,0,0.0.0.0");
    assert.throws(() => run('require("http").get("http://localhost/", print)'), /Unable to locate host/);
    assert.throws(() => run('require("net").connect({ host: "127.0.0.1", port: 1 })'), /Unable to create socket/);
  });
});
