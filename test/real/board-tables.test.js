// Our tables of the boards, against the files in Espruino's boards/. Those are Python, so Python reads them.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BOARDS } = require("../../dist/lib/config/boards");

const { ESPRUINO_SOURCE } = process.env;
const FILES = {
  pico: "PICO_R1_3",
  "espruino-wifi": "ESPRUINOWIFI",
  esp32: "ESP32",
  "esp32-s3": "ESP32S3_IDF4",
  "esp32-c3": "ESP32C3_IDF4",
  esp8266: "ESP8266_4MB",
  rp2040: "RP2040_PICO",
  rp2350: "RP2350_PICO2",
};
const DUMP = `
import importlib, json, sys
sys.path += ["scripts", "boards"]
def facts(board): return dict(info=board.info, chip=board.chip, devices=board.devices, pins=board.get_pins())
print(json.dumps({name: facts(importlib.import_module(name)) for name in sys.argv[1:]}))`;

const sourceOf = (file) => fs.readFileSync(path.join(ESPRUINO_SOURCE, file), "utf8");

/** The interpreter picks the size of a block by how many there are. */
function blockBytesFor(blocks) {
  const sizes = [...sourceOf("src/jsutils.h").matchAll(/JSVAR_CACHE_SIZE <= (\d+) \/\/ (\d+) bytes/g)];
  return Number(sizes.find(([, most]) => blocks <= most)[2]);
}

(ESPRUINO_SOURCE ? describe : describe.skip)("the tables of the boards, against Espruino's source", () => {
  let theirs;
  before(() => {
    const output = execFileSync("python3", ["-B", "-c", DUMP, ...Object.values(FILES)], { cwd: ESPRUINO_SOURCE });
    theirs = JSON.parse(output.toString().trim().split("\n").at(-1));
  });

  it("leave no board out", () => assert.deepEqual(Object.keys(BOARDS), [...Object.keys(FILES), "generic"]));

  it("have the marks of a NodeMCU", () => {
    const marks = sourceOf("targets/esp8266/jswrap_nodemcu.c").matchAll(
      /"name" : "(\w+)",\s+"generate_full" : "(\d+)"/g,
    );
    const { nodeMcu, pins } = BOARDS.esp8266;
    assert.deepEqual(nodeMcu, Object.fromEntries([...marks].map(([, mark, number]) => [mark, pins[number]])));
  });

  for (const [name, file] of Object.entries(FILES)) {
    const ours = BOARDS[name];
    const pinsWith = (pattern) =>
      theirs[file].pins
        .filter(({ functions }) => Object.keys(functions).some((each) => pattern.test(each)))
        .map((pin) => pin.name.slice(1));

    it(`${name}: its pins, and what each can do`, () => {
      assert.deepEqual(
        ours.pins,
        theirs[file].pins.map((pin) => pin.name.slice(1)),
      );
      assert.deepEqual(ours.analogPins, pinsWith(/^ADC\d+_IN/));
      assert.deepEqual(ours.invertedPins ?? [], pinsWith(/^NEGATED$/));
      assert.deepEqual(ours.dacPins ?? [], pinsWith(/^DAC_OUT/));
      if (ours.pwmPins) assert.deepEqual(ours.pwmPins, pinsWith(/^TIM\d+_CH\d/));
    });

    it(`${name}: its LEDs and buttons`, () => {
      const { devices } = theirs[file];
      const pinsOf = (kind) => Object.keys(devices).flatMap((each) => (each.startsWith(kind) ? devices[each].pin : []));
      assert.deepEqual([ours.leds, ours.buttons], [pinsOf("LED"), pinsOf("BTN")]);
      assert.equal(ours.buttonMode, devices.BTN1?.pinstate?.toLowerCase().replace("in_", "input_"));
    });

    it(`${name}: its memory and Storage`, () => {
      const { info, chip } = theirs[file];
      const { ramBytes, flashBytes, blocks, blockBytes, stackBytes } = ours.memory;
      assert.deepEqual(
        [ramBytes, flashBytes, blocks, blockBytes],
        [chip.ram * 1024, chip.flash * 1024, info.variables, blockBytesFor(info.variables)],
      );
      const { pages, page_size: pageBytes } = chip.saved_code;
      assert.deepEqual([ours.storageBytes, ours.storagePageBytes], [pages * pageBytes, pageBytes]);
      const [, stack = stackBytes] = /ESP_STACK_SIZE=(\d+)/.exec(info.build.makefile.join()) ?? [];
      assert.equal(stackBytes, Number(stack));
    });

    it(`${name}: its buses, and their pins`, () => {
      const { chip, pins } = theirs[file];
      const count = (kind) => Object.keys(ours.buses).filter((bus) => bus.startsWith(kind)).length;
      assert.deepEqual(["I2C", "SPI", "Serial"].map(count), [chip.i2c, chip.spi, chip.usart]);
      const [found, listed] = [{}, {}];
      for (const pin of pins) {
        for (const [use, alternative] of Object.entries(pin.functions)) {
          const [, bus, signal] = /^((?:I2C|SPI|USART)\d)_(SCL|SDA|SCK|MISO|MOSI|TX|RX|CK)$/.exec(use) ?? [];
          if (bus)
            (found[`${bus.replace("USART", "Serial")} ${signal.toLowerCase()}`] ??= []).push([
              alternative,
              pin.name.slice(1),
            ]);
        }
      }
      for (const [bus, signals] of Object.entries(ours.buses))
        for (const [signal, list] of Object.entries(signals)) listed[`${bus} ${signal}`] = list;
      // An ESP8266's I2C is software, and has its default pins in C.
      const keys = Object.keys(listed).filter((key) => name !== "esp8266" || !key.startsWith("I2C"));
      assert.deepEqual(Object.keys(found).sort(), keys.sort());
      for (const key of keys) {
        const candidates = found[key].sort(([one], [other]) => one - other).map(([, pin]) => pin);
        assert.deepEqual([...listed[key]].sort(), [...candidates].sort(), key);
        // The console's pins are set apart from the rest.
        if (!key.startsWith("Serial1")) assert.equal(listed[key][0], candidates[0], `the default of ${key}`);
      }
    });
  }
});
