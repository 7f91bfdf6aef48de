const assert = require("node:assert/strict");
const { ratingWarnings } = require("../../dist/lib/config/ratings");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { charlcd } = require("../support/command");

const warnings = (config) => ratingWarnings(resolveSetup(config)).join("\n");
const i2c = (wiring, panel) => ({ panel, wiring: { bus: "i2c", ...wiring } });

describe("the parts' ratings", () => {
  it("hold a PCF8574 to 100 kHz", () => {
    assert.match(warnings(i2c({ bitrate: 400000 })), /PCF8574 is rated for 100 kHz/);
    assert.match(warnings(i2c({ bitrate: 100001, address: 0x3f })), /PCF8574A is rated/);
    assert.equal(warnings(i2c({ bitrate: 100000 })) + warnings(i2c({ bitrate: 400000 }, "RW1063-16x2")), "");
  });

  it("hold a panel to its supply", () => {
    assert.match(warnings({ panel: "MC42005B6W", vdd: 3.3 }), /4\.5 V or more/);
    assert.equal(warnings({ panel: "NC2004A", vdd: 3.3 }), "");
  });
});

describe("an 8-bit I2C address", () => {
  it("gets the 7-bit one suggested, in the config and in --address", async () => {
    assert.match(warnings(i2c({ address: 0x4e })), /try 0x27/);
    assert.throws(() => warnings(i2c({ address: 0x7e })), /try 0x3F/);
    assert.throws(() => warnings(i2c({ address: 0x78 }, "RW1063-16x2")), /try 0x3C/);
    assert.match((await charlcd(["replay", "capture", "--address", "0x7E"])).stderr, /try 0x3F/);
  });
});
