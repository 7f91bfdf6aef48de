const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const { createSimulation } = require("espruino-charlcd/sim");
const { openRecording } = require("../../dist/lib/cli/capture/open");
const { InputError } = require("../../dist/lib/config/errors");
const { findPanel } = require("../../dist/lib/config/panels");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { firstCharacter } = require("../support/firmware");
const { replay } = require("../../dist/lib/host-sim/replay/replay");
const { folderWith } = require("../support/command");
const { simulate } = require("../support/display");
const { FORMATS, hello } = require("../support/recordings");

describe("fuzzing", () => {
  const edgeBytes = fc.constantFrom(
    0x00,
    0x41,
    0x7f,
    0x80,
    0x87,
    0x8d,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xcc,
    0xdf,
    0xe0,
    0xe2,
    0xef,
    0xf0,
    0xf4,
    0xf5,
    0xff,
  );
  const bytes = (maxLength) =>
    fc.array(fc.oneof(edgeBytes, fc.nat(255)), { minLength: 1, maxLength }).map((list) => Buffer.from(list));

  it("UTF-8 is read as Node reads it wherever it is valid", () => {
    const valid = fc.string({ unit: "binary", minLength: 1, maxLength: 1 });
    fc.assert(
      fc.property(valid, bytes(3), (character, after) => {
        assert.deepEqual(firstCharacter(Buffer.concat([Buffer.from(character), after]).toString("latin1")), [
          character.codePointAt(0),
          Buffer.byteLength(character),
        ]);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("any bytes show without an error, in no more cells than bytes, with the text after them whole", () => {
    const { lcd, glass } = simulate({ panel: "40x2" });
    fc.assert(
      fc.property(bytes(12), (junk) => {
        lcd.show([`<${junk.toString("latin1")}>end`]);
        const end = Buffer.from(glass.codes[0]).lastIndexOf(">end");
        assert.ok(end >= 1 && end <= junk.length + 1);
      }),
      { seed: 2, numRuns: 1000 },
    );
  });

  it("a config is refused with an InputError, or connects", () => {
    const value = fc.oneof(
      fc.anything({ maxDepth: 1 }),
      fc.constantFrom(
        "16x2",
        "40x4",
        "RW1063-16x2",
        "A02",
        "esp32",
        "i2c",
        "spi",
        "A1",
        "D4",
        "mjkdz",
        2,
        4,
        5,
        0x3d,
        true,
      ),
    );
    const withKeys = (keys) => fc.dictionary(fc.constantFrom(...keys.split(" ")), value, { maxKeys: 2 });
    const configs = fc.tuple(
      withKeys("board panel cols rows rom vdd slow heal wiring constructor"),
      withKeys("bus rs e2 rw data scl address backpack bitrate cs software"),
    );
    let accepted = 0;
    fc.assert(
      fc.property(configs, ([top, wiring]) => {
        const config = { wiring, ...top };
        try {
          resolveSetup(config);
        } catch (error) {
          return assert.ok(error instanceof InputError, error.stack);
        }
        accepted++;
        assert.ok(createSimulation(config).connect().cols > 0);
      }),
      { seed: 3, numRuns: 1500 },
    );
    assert.ok(accepted > 50);
  });

  for (const [name, write] of Object.entries(FORMATS)) {
    it(`a damaged ${name} is replayed or refused with an InputError`, async () => {
      const [whole, file] = [Buffer.from(await write(hello())), path.join(folderWith(), "capture")];
      const damage = fc.record({
        at: fc.nat(whole.length),
        cut: fc.constantFrom(0, 1, 7, 1e6),
        put: fc.oneof(bytes(3), fc.constantFrom("", "\n", "#", "$end", ",", '"', "-1", "9e99")),
      });
      const property = fc.asyncProperty(damage, async ({ at, cut, put }) => {
        fs.writeFileSync(file, Buffer.concat([whole.subarray(0, at), Buffer.from(put), whole.subarray(at + cut)]));
        const outcome = await openRecording(file)
          .then((recording) => replay(recording, findPanel({}), {}))
          .catch((error) => error);
        assert.ok(outcome.display || outcome instanceof InputError, outcome.stack);
      });
      await fc.assert(property, { seed: 4, numRuns: 150 });
    });
  }
});
