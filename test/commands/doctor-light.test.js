const assert = require("node:assert/strict");
const { charlcd, config, folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { serveBoard } = require("../support/served-board");

async function examine(believed, actual) {
  const served = await serveBoard(actual);
  const result = await charlcd(["doctor", "--port", served.port], { cwd: folderWith(config(believed)) });
  return { ...served, ...result };
}

describe("charlcd doctor, on a backlight chip", () => {
  it("names the version that a product has", async () => {
    const { stdout, glass, violations } = await examine({ panel: "dfrobot-mono" }, { panel: "waveshare-mono" });
    assert.match(stdout, /^ok +backlight: "SN3193" at 0x6B answers/m);
    assert.deepEqual([glass.light, violations], ["#ffffff", []]);
  });

  it("leaves alone one that the config does not have, and still shows its pattern", async () => {
    const { status, stdout, glass, violations } = await examine({ panel: "grove-rgb" }, { panel: "waveshare-mono" });
    assert.match(stdout, /^problem +backlight: nothing answers for "SGM31323" at 0x30, "PCA9633" at 0x62/m);
    assert.match(stdout, /0x6B is left alone; .*backlightChip: "SN3193"/);
    assert.deepEqual([status, glass.light, lines(glass)[0], violations], [1, "#000000", "0123456789012345", []]);
  });
});
