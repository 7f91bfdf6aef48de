const path = require("node:path");
const { openRecording } = require("../../dist/lib/cli/capture/open");
const { findPanel } = require("../../dist/lib/config/panels");
const { Glass } = require("../../dist/lib/host-sim/display/glass");
const { replay } = require("../../dist/lib/host-sim/replay/replay");
const { resources } = require("../../dist/lib/host-sim/resources");
const { folderWith } = require("../support/command");

/** Replays a file's contents on a 16x2. `period` is what --rate gives, in nanoseconds. */
async function played(contents, { period, ...options } = {}) {
  const recording = await openRecording(path.join(folderWith({ capture: contents }), "capture"), period);
  const { display, notes } = await replay(recording, findPanel({}), options);
  const { rows } = new Glass(display, "A00", resources().knownGlyphs);
  return {
    text: rows.map((row) => row.trimEnd()).join("|"),
    broken: display.journal.violations.map(({ rule }) => rule),
    undecided: [...display.journal.undecided],
    notes: notes.join("\n"),
  };
}

module.exports = { played };
