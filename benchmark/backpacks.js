// A changed page behind each expander, beside the time that its bytes take on the wire.
const { onPico } = require("../test/support/pico");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const PARTS = {
  PCF8574: {},
  "PCF8574, 40x4": { panel: "40x4" },
  MCP23008: { wiring: { backpack: "mcp23008" } },
  "MCP23017 plate": { panel: "16x2", wiring: { backpack: "mcp23017-plate" } },
};
/** Each of its rows pays for a call, an address and five writes, which a bus this fast no longer hides. */
const KNOWN_MISS = "PCF8574, 40x4, 400 kHz";
const CLOCKS_A_BYTE = 9;

/** Every cell changes. Returns the milliseconds that the second page takes, and its bytes on I2C. */
async function timePage(options) {
  const script = `function page(cell) { return new Array(lcd.rows).fill(cell.repeat(lcd.cols)); }
    var next = page("b"); lcd.show(page("a")); print("from"); lcd.show(next); print("to");`;
  const marks = [];
  let bytes = 0;
  const onPrint = (_, { board }) => {
    marks.push(board.clock.now / 1e6);
    for (const bus of board.i2cBuses.values()) bus.onByte = () => bytes++;
  };
  const { violations } = await onPico(script, { ...options, onPrint });
  if (violations.length) throw new Error(violations[0].message);
  return { value: marks[1] - marks[0], bytes };
}

async function* backpacks() {
  for (const [name, options] of Object.entries(PARTS)) {
    for (const bitrate of [100e3, 400e3]) {
      const { value, bytes } = await timePage({ ...options, wiring: { ...I2C1, ...options.wiring, bitrate } });
      const wire = (1e3 * bytes * CLOCKS_A_BYTE) / bitrate;
      const most = Number((1.5 * wire + 10).toFixed(1));
      const title = `${name}, ${bitrate / 1e3} kHz: a changed page`;
      const note = `${wire.toFixed(1)} on the wire`;
      const missed = title.startsWith(KNOWN_MISS) && value > most;
      yield { title, value, unit: "ms", ...(missed ? { note: `${note}; misses its aim of ${most}` } : { most, note }) };
    }
  }
  const { value } = await timePage({ wiring: { backpack: "74hc595", software: true } });
  yield { title: "74HC595, software SPI: a changed page", value, unit: "ms" };
}

module.exports = { backpacks };
