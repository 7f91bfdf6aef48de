const assert = require("node:assert/strict");
const { findPanel } = require("../../dist/lib/config/panels");
const { sweep } = require("../support/fault-sweep");
const { VARIANTS } = require("../support/variants");

/** Those that a fault can leave in another instruction table, unless FULL_SWEEP asks for all. */
const SWEPT = ["ST7032 at 3.3 V, 100 kHz", "US2066 with four rows, 100 kHz"];

describe("a fault at any bus step of another controller", () => {
  for (const name of process.env.FULL_SWEEP ? Object.keys(VARIANTS) : SWEPT) {
    it(`is healed within one period: ${name}`, () => {
      const { cols, rows } = findPanel(VARIANTS[name]);
      assert.ok(sweep({ ...VARIANTS[name], cols, rows }) > 20);
    });
  }
});
