// The whole devices among the examples, started from Storage on the real Pico firmware and worked by hand.
const assert = require("node:assert/strict");
const path = require("node:path");
const { ROOT, describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { playOnBoth } = require("../support/device");
const { available } = require("../support/pico");

/** The emulator takes about three seconds for each of the board's, and more on a busy machine. */
const LONGEST = 600000;

function example(name) {
  const folder = path.join(ROOT, "examples", name);
  return [path.join(folder, "main.ts"), require(path.join(folder, "espruino.config.js"))];
}

describeWith(available, "ESPRUINO_PICO_ELF", "whole devices on the real Pico firmware", () => {
  it("the door lock refuses a code, takes a new user's, and opens to that", async () => {
    const view = ({ glass, board }) => [lines(glass)[0].replace(/ +\d s/, ""), board.pins.get("B15").level];
    const { simulated, real } = await playOnBoth(...example("door-lock"), view, (sim, look) => {
      for (const word of "2580# _ 0000# # B # # 2580# * * * 2580#".split(" ")) {
        if (word !== "_") sim.type(word);
        sim.advance(1000);
        if (word.length > 1) look();
      }
    });
    assert.deepEqual(real.seen, simulated.seen);
    assert.deepEqual([real.seen[0], real.seen.at(-1), real.violations], [["Wrong code", false], ["Open", true], []]);
  }).timeout(LONGEST);

  it("the greenhouse waters, asks for its PIN, and lays an alarm over an edit", async () => {
    const [main, config] = example("greenhouse");
    function setup(sim) {
      sim.attach.ds3231({ time: "2025-06-14T06:59:59" });
      sim.air = sim.attach.bme280({ temperature: 21.5, humidity: 64, pressure: 1013 });
    }
    const view = ({ glass }) => lines(glass).map((row) => row.replace(/07:00:0\d/, "07:00"));
    const { simulated, real } = await playOnBoth(main, { ...config, setup }, view, (sim, look, onBoth) => {
      const press = (keys) => keys.split(" ").forEach((key) => (sim.press(key), sim.advance(500)));
      sim.advance(2500);
      look();
      press("select");
      sim.type("1234\n");
      sim.advance(1000);
      press("down down select select down");
      look();
      onBoth(({ air }) => (air.temperature = 3));
      sim.advance(2000);
      look();
      press("select");
      look();
      press("select");
      look();
    });
    assert.deepEqual(real.seen, simulated.seen);
    const [home, edit, alarm, editAgain] = real.seen;
    assert.deepEqual(home.slice(0, 3), ["2025-06-14  07:00", "21.5°C 64% 1013hPa", "Światło ✓    Pompa ✓"]);
    assert.match(edit[1], /^>Temp\. min +\[8\.5°C\]/);
    assert.deepEqual([alarm[0], editAgain, real.violations], ["🔔 Mróz", edit, []]);
  }).timeout(LONGEST);
});
