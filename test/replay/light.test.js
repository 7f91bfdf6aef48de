const assert = require("node:assert/strict");
const path = require("node:path");
const { createSimulation } = require("espruino-charlcd/sim");
const { openRecording } = require("../../dist/lib/cli/capture/open");
const { findPanel } = require("../../dist/lib/config/panels");
const { replay } = require("../../dist/lib/host-sim/replay/replay");
const { recordVcd } = require("../../dist/lib/host-sim/vcd");
const { folderWith } = require("../support/command");

/** The light that replay finds, when told only the product's name. */
async function replayed(panel, backlightChip, fromTheStart) {
  const simulation = createSimulation({ panel, backlightChip });
  let text = "";
  const early = fromTheStart ? undefined : simulation.connect();
  const end = recordVcd(simulation, (piece) => (text += piece));
  simulation.advance(1);
  const lcd = early ?? simulation.connect();
  lcd.show("some text");
  lcd.backlight("#ff00ff");
  lcd.backlight("#00ff00");
  end();
  const file = path.join(folderWith({ "pins.vcd": text }), "pins.vcd");
  return (await replay(await openRecording(file), findPanel({ panel }), {})).display.light;
}

describe("replaying a backlight", () => {
  for (const [panel, chip, light] of [
    ["grove-rgb", "PCA9633", [0, 1, 0]],
    ["grove-rgb", "SGM31323", [0, 1, 0]],
    ["dfrobot-rgb", "0x2D", [0, 1, 0]],
    ["dfrobot-mono", "SN3193", [1, 1, 1]],
  ]) {
    it(`gives the last colour of a ${chip}, with its start recorded or not`, async () => {
      assert.deepEqual([await replayed(panel, chip, true), await replayed(panel, chip, false)], [light, light]);
    });
  }
});
