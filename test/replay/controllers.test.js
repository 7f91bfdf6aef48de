const assert = require("node:assert/strict");
const path = require("node:path");
const { createSimulation } = require("espruino-charlcd/sim");
const { openRecording } = require("../../dist/lib/cli/capture/open");
const { findPanel, romOf } = require("../../dist/lib/config/panels");
const { pinsOf } = require("../../dist/lib/config/setup");
const { Glass } = require("../../dist/lib/host-sim/display/glass");
const { replay } = require("../../dist/lib/host-sim/replay/replay");
const { resources } = require("../../dist/lib/host-sim/resources");
const { folderWith } = require("../support/command");
const { lines } = require("../support/display");

const ROWS = ["$ one", "two", "three", "four"];
const SIGNALS = { "data[0]": "d4", "data[1]": "d5", "data[2]": "d6", "data[3]": "d7" };

/** Records a display's pins as a CSV, from power-up or only once it is connected, and replays that as `believed`. */
async function replayed(options, { late, believed = options } = {}) {
  const simulation = createSimulation({
    ...options,
    wiring: options.panel.startsWith("WEH") ? {} : { software: true },
  });
  const { board, setup } = simulation;
  const pins = pinsOf(setup.wiring).map(([key, name]) => [SIGNALS[key] ?? key, board.pins.get(name)]);
  let csv = `Time [ns],${pins.map(([signal]) => signal)}\n`;
  const sample = () => (csv += `${Math.round(board.clock.now)},${pins.map(([, wire]) => Number(wire.level))}\n`);
  const lcd = late && simulation.connect();
  sample();
  for (const [, wire] of pins) wire.listeners.push(sample);
  simulation.advance(1);
  (lcd || simulation.connect()).show(ROWS);

  const meanings = [];
  const onOperation = ({ meaning }) => meaning && meanings.push(meaning);
  const recording = await openRecording(path.join(folderWith({ capture: csv }), "capture"));
  const { display, notes, midStream } = await replay(recording, findPanel(believed), { onOperation });
  const rows = lines(new Glass(display, romOf(believed), resources().knownGlyphs));
  return { rows, midStream, notes: notes.join("\n"), meanings: meanings.join("\n") };
}

describe("replay of other controllers", () => {
  for (const [options, rows, meaning] of [
    [{ panel: "grove-mono" }, 2, /^$/],
    [{ panel: "AQM1602" }, 2, /booster on, contrast 32\)\nFollower Control \(on, gain 2\)/],
    [{ panel: "DOGM163", vdd: 5 }, 3, /Bias Set \(1\/4\)/],
    [{ panel: "WEH002004" }, 4, /text, supply on/],
    [{ panel: "NHD-0420CW" }, 4, /ROM C[^]*Set Contrast/],
  ]) {
    it(`gives the glass of a ${options.panel}, and names its own instructions`, async () => {
      const { rows: shown, meanings, midStream } = await replayed(options);
      assert.deepEqual([shown, midStream], [ROWS.slice(0, rows), false]);
      assert.match(meanings, meaning);
    });

    it(`takes a ${options.panel} to be set up if the recording starts later`, async () => {
      assert.deepEqual((await replayed(options, { late: true })).rows, ROWS.slice(0, rows));
    });
  }

  it("says so when a controller is read as a backpack", async () => {
    const said = await replayed({ panel: "AQM1602" }, { believed: {} }).then(({ notes }) => notes, String);
    assert.match(said, /no backpack; .*--controller AiP31068 or ST7032 or ST7036/);
  });
});
