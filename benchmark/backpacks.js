// A changed page behind each expander, beside the time that its bytes take on the wire.
const { pagesOnI2c, timePage } = require("./page");

const PARTS = {
  PCF8574: {},
  "PCF8574, 40x4": { panel: "40x4" },
  MCP23008: { wiring: { backpack: "mcp23008" } },
  "MCP23017 plate": { panel: "16x2", wiring: { backpack: "mcp23017-plate" } },
};
/** Each of its rows pays for a call, an address and five writes, which a bus this fast no longer hides. */
const KNOWN_MISS = "PCF8574, 40x4, 400 kHz";

async function* backpacks() {
  yield* pagesOnI2c(PARTS, KNOWN_MISS);
  const { value } = await timePage({ wiring: { backpack: "74hc595", software: true } });
  yield { title: "74HC595, software SPI: a changed page", value, unit: "ms" };
}

module.exports = { backpacks };
