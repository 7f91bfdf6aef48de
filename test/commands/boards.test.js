const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");
const { boardsAmong } = require("../../dist/lib/cli/link/port");
const { boardReporting } = require("../../dist/lib/config/board-names");
const { BOARDS } = require("../../dist/lib/config/boards");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { pinWarnings } = require("../../dist/lib/config/warnings");
const { ROOT, folderWith } = require("../support/command");

describe("the boards", () => {
  const manual = fs.readFileSync(path.join(ROOT, "docs/boards.md"), "utf8").replace(/ +/g, " ");

  for (const [board, { title, defaults }] of Object.entries(BOARDS)) {
    it(`${board}: its default pins draw no warning, and drive the simulated display`, () => {
      for (const config of [
        { panel: "40x4" },
        { panel: "16x2", wiring: { bus: "i2c" } },
        { panel: "RW1063-16x2", wiring: { bus: "spi" } },
      ]) {
        assert.deepEqual(pinWarnings(resolveSetup({ board, ...config })), []);
        const { lcd, glass, violations } = simulate({ board, ...config });
        lcd.print("hi");
        assert.deepEqual([glass.rows[0].trim(), violations], ["hi", []]);
      }
    });

    it(`${board}: the manual gives its default pins`, () => {
      const pins = Object.values(defaults).map((wiring) => Object.values(wiring).slice(1).flat().join(" "));
      assert.ok(manual.includes(`| \`${board}\` | ${title} | ${pins.join(" | ")} |`), pins.join(" | "));
    });
  }

  it("include an ESP8266, whose RAM and stack hold a lean display with drawn letters", async () => {
    const file = path.join(folderWith({ "main.js": 'lcd.show(["Łódź 21°C"]);' }), "main.js");
    const wiring = { scl: "NodeMCU.D1", sda: "NodeMCU.D2" };
    const { glass, usage } = await simulateProgram(file, { board: "esp8266", lean: true, wiring });
    assert.deepEqual([glass.rows[0].trim(), usage.ram.total], ["Łódź 21°C", 1600]);
  });

  it("are known by the names that people try", () => {
    const names = ["ESP32S3", "esp32_c3", "Raspberry Pi Pico", "rpi-pico", "RP2350_PICO2", "EspruinoWiFi", "Pico"];
    assert.equal(
      names.map((board) => resolveSetup({ board }).board).join(" "),
      "esp32-s3 esp32-c3 rp2040 rp2040 rp2350 espruino-wifi pico",
    );
    assert.throws(() => resolveSetup({ board: "" }), /board must be one of/);
  });

  it("are known by what their firmware reports", () => {
    const reports = "PICO_R1_3 ESP32 ESP32_IDF4 ESP32S3_IDF4 ESP32C3_IDF4 ESPR_RP2040_PICO RP2350_PICO2 ESP32C6 LINUX";
    assert.equal(["ESP8266_4MB", "ESP8266_BOARD"].map(boardReporting).join(), "esp8266,esp8266");
    assert.equal(reports.split(" ").map(boardReporting).join(), "pico,esp32,esp32,esp32-s3,esp32-c3,rp2040,rp2350,,");
  });

  it("are found by their USB vendors", () => {
    const vendors = { pico: "0483", rp2040: "2E8A", nodemcu: "1a86", modem: "12d1", builtIn: undefined };
    const ports = Object.entries(vendors).map(([path, vendorId]) => ({ path, vendorId }));
    assert.deepEqual(boardsAmong(ports), ["pico", "rp2040", "nodemcu"]);
  });

  it("warn of an ESP32's inverted pin, its boot straps and its PSRAM", () => {
    const setup = resolveSetup({ board: "esp32", wiring: { data: ["D0", "D5", "D16", "D17"] } });
    assert.match(pinWarnings(setup).join("\n"), /D0 .*inverts.*\n.*D5 is a boot strap\n.*D16 .*PSRAM.*\n.*D17 .*PSRAM/);
  });
});
