const assert = require("node:assert/strict");
const fc = require("fast-check");
const { findPanel } = require("../../dist/lib/config/panels");
const { BUSES, SIZES, simulate, wired } = require("../support/display");
const { VARIANTS } = require("../support/variants");

/** The manual's rules for a screen, as plainly as they can be put. */
class Model {
  col = 0;
  row = 0;
  on = true;

  constructor(cols, rows) {
    Object.assign(this, { cols, rows }).clear();
  }
  clear() {
    this.cells = Array.from({ length: this.rows }, () => Array(this.cols).fill(" "));
    this.home();
  }
  home() {
    this.setCursor(0, 0);
  }
  setCursor(col, row) {
    Object.assign(this, { col, row });
  }
  print(text) {
    for (const character of text) {
      if (character === "\n" || (character !== "\r" && this.col === this.cols))
        this.setCursor(0, (this.row + 1) % this.rows);
      if (character === "\r") this.col = 0;
      else if (character !== "\n") this.cells[this.row][this.col++] = character;
    }
  }
  put(col, row, text, width = text.length) {
    [...text.padEnd(width).slice(0, Math.min(width, this.cols - col))].forEach(
      (character, offset) => (this.cells[row][col + offset] = character),
    );
  }
  show(rows) {
    this.cells.forEach((_, row) => this.put(0, row, rows[row] ?? "", this.cols));
  }
  display(on) {
    this.on = on;
  }
  cursor() {}
  refresh() {}
  createChar() {}
  get glass() {
    return this.cells.map((cells) => (this.on ? cells.join("") : " ".repeat(this.cols)));
  }
}

const text = (alphabet, options) =>
  fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 45, size: "max", ...options });

function calls(cols, rows) {
  const [col, row] = [fc.nat(cols - 1), fc.nat(rows - 1)];
  const field = fc.oneof(text("ab1 "), text("ab1 °ł→"), text("xyz", { minLength: cols, maxLength: cols }));
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const show = call(
    "show",
    fc.oneof(fc.array(field, { maxLength: 5 }), fc.array(field, { minLength: 4, maxLength: 4 })),
  );
  return fc.array(
    fc.oneof(
      show,
      show,
      call("print", text("abc°ł\n\r", { maxLength: 100 })),
      call("put", col, row, field, fc.option(fc.nat(50), { nil: undefined })),
      call("setCursor", col, row),
      call("cursor", fc.constantFrom("off", "line", "block", "both")),
      call("display", fc.constantFrom(true, true, false)),
      call("createChar", fc.nat(3), fc.constant([1, 2, 3, 4, 5, 6, 7, 8])),
      fc.constantFrom(["clear"], ["home"], ["refresh"]),
    ),
    { minLength: 8, maxLength: 20 },
  );
}

/** Runs random calls on the displays that `options` gives, and compares the glass with the model after each. */
function assertLikeModel(options, parameters) {
  const scenario = options.chain((each) => {
    const { cols, rows } = findPanel(each);
    return fc.record({
      each: fc.constant(each),
      speed: fc.constantFrom(0.25, 1, 4, 30, 500),
      steps: calls(cols, rows),
    });
  });
  const property = fc.property(scenario, ({ each, speed, steps }) => {
    const { lcd, glass, violations } = simulate({ ...each, speed, instantCode: true });
    const model = new Model(lcd.cols, lcd.rows);
    for (const [name, ...args] of steps) {
      lcd[name](...args);
      model[name](...args);
      assert.deepEqual([glass.rows, violations], [model.glass, []]);
    }
  });
  fc.assert(property, parameters);
}

describe("any calls, on any size and at any board speed", () => {
  Object.keys(BUSES).forEach((bus, seed) => {
    it(`leave the glass as a plain model has it: ${bus}`, () => {
      const sizes = fc.constantFrom("20x4", "20x4", "20x4", ...SIZES.filter((size) => wired(bus, size)));
      assertLikeModel(
        sizes.map((size) => wired(bus, size)),
        // The other expanders share the PCF8574's framing, so they get fewer runs.
        { seed, numRuns: /MCP|595|PCF8574 with/.test(bus) && !process.env.FULL_SWEEP ? 8 : 30 },
      );
    });
  });

  Object.entries(VARIANTS).forEach(([name, options], seed) => {
    it(`leave the glass as a plain model has it: ${name}`, () =>
      assertLikeModel(fc.constant(options), { seed, numRuns: process.env.FULL_SWEEP ? 50 : 4 }));
  });
});
