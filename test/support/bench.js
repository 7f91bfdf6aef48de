// A display on the bench: its pins are moved by hand, at chosen times, with no board or driver.
const { findPanel } = require("../../dist/lib/config/panels");
const { Display } = require("../../dist/lib/host-sim/display/display");
const { Glass } = require("../../dist/lib/host-sim/display/glass");
const { ParallelPort } = require("../../dist/lib/host-sim/display/parallel-port");

const LONG_ENOUGH = 5e6;

class Bench {
  now = 41e6;
  levels = { rs: false, rw: false, e: false, data: 0xff };

  constructor(options = { panel: "20x4" }, oscillator) {
    this.display = new Display(findPanel(options), oscillator);
    this.chip = this.display.chips[0];
    this.port = new ParallelPort(this.chip, this.display.panel.timing, this.display.journal);
    this.glass = new Glass(this.display, "A00", new Map());
    this.violations = this.display.journal.violations;
  }

  /** Waits `nanoseconds`, then changes some pins. */
  after(nanoseconds, changes) {
    this.now += nanoseconds;
    this.levels = { ...this.levels, ...changes };
    this.port.update(this.now, this.levels);
    return this;
  }

  /** One leisurely pulse, with E falling `gap` after the last change. */
  pulse(rs, data, gap = LONG_ENOUGH) {
    return this.after(gap - 2000, { rs, rw: false, data })
      .after(1000, { e: true })
      .after(1000, { e: false });
  }

  instruct(...bytes) {
    for (const byte of bytes) this.pulse(false, byte);
    return this;
  }

  write(text) {
    for (const byte of typeof text === "string" ? Buffer.from(text, "latin1") : text) this.pulse(true, byte);
    return this;
  }

  read(rs, gap = LONG_ENOUGH) {
    this.after(gap - 2000, { rs, rw: true }).after(1000, { e: true });
    const value = this.port.sample((this.now += 1000));
    this.after(0, { e: false });
    return value;
  }
}

/** In 8-bit, two-line mode, and on. */
const running = (options) => new Bench(options).instruct(0x38, 0x0c);

module.exports = { Bench, running };
