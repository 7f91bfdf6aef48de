// Faults at the bus steps of one program, each in a fresh simulation.
const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");

/** The kinds of fault take turns at the steps, unless FULL_SWEEP asks for each kind at each. */
const STRIDE = process.env.FULL_SWEEP ? 1 : 13;

function program(lcd) {
  lcd.createChar(0, [4, 14, 31, 4, 4, 4, 4, 0]);
  lcd.print("boot");
  lcd.clear();
  lcd.backlight("#20a040");
  lcd.show(["\x00 21°C ł", "ok"]);
  lcd.cursor("line");
  lcd.setCursor(3, 1);
  lcd.scroll(1);
}

const FAULTS = {
  "a stray pulse": (faults) => faults.strayPulse(),
  "a lost pulse": (faults) => faults.losePulse(),
  "a flipped bit": (faults, step) => faults.flipBit(4 + (step % 4)),
  "a brown-out": (faults) => faults.brownOut(),
  "corrupted RAM": (faults, step) => faults.corrupt(step % 2 ? "ddram" : "cgram", step % 8, 0x15),
  "a NACK": (faults) => faults.nack(),
};

/** Returns how many faults were injected. Throws at the first after which one period does not restore the glass. */
function sweep(options, sparseness = 1) {
  const stride = process.env.FULL_SWEEP ? STRIDE : STRIDE * sparseness;
  // Reading a display back takes about a second.
  const period = options.wiring?.rw ? 5000 : 1000;
  const start = () => simulate({ cols: 16, rows: 2, ...options, heal: period });
  const look = ({ glass }) => [glass.cells, glass.light, glass.contrast];
  const clean = start();
  const first = clean.faults.steps;
  program(clean.lcd);
  const kinds = Object.entries(FAULTS).filter(([name]) => name !== "a NACK" || clean.setup.wiring.bus === "i2c");
  const steps = clean.faults.steps - first;
  let count = 0;
  for (const [turn, [name, inject]] of kinds.entries()) {
    for (let step = (turn * sparseness) % stride; step < steps; step += stride, count++) {
      const simulation = start();
      let injected = false;
      simulation.faults.after(step, () => (injected = inject(simulation.faults, step) ?? true));
      program(simulation.lcd);
      // A NACK after the program's last byte would strike the repair instead.
      simulation.display.nacks = 0;
      simulation.advance(period);
      assert.ok(injected);
      assert.deepEqual(look(simulation), look(clean), `${name} at step ${step}`);
    }
  }
  return count;
}

module.exports = { sweep };
