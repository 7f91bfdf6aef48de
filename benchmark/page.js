// The time of a changed page, beside the time that its bytes take on the wire.
const { onPico } = require("../test/support/pico");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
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

/** A figure for each part as it comes, and with long writes at each speed. One whose title has `knownMiss` in it is reported, not refused. */
async function* pagesOnI2c(parts, knownMiss) {
  for (const [name, options] of Object.entries(parts)) {
    const { value } = await timePage({ ...options, wiring: { ...I2C1, ...options.wiring } });
    yield { title: `${name}, 100 kHz: a changed page`, value, unit: "ms" };
    for (const bitrate of [100e3, 400e3]) {
      const { value, bytes } = await timePage({
        ...options,
        wiring: { ...I2C1, ...options.wiring, bitrate, longWrites: true },
      });
      const wire = (1e3 * bytes * CLOCKS_A_BYTE) / bitrate;
      const most = Number((1.5 * wire + 10).toFixed(1));
      const title = `${name}, ${bitrate / 1e3} kHz, long writes: a changed page`;
      const note = `${wire.toFixed(1)} on the wire`;
      const missed = title.match(knownMiss) && value > most;
      yield { title, value, unit: "ms", ...(missed ? { note: `${note}; misses its aim of ${most}` } : { most, note }) };
    }
  }
}

module.exports = { pagesOnI2c, timePage };
