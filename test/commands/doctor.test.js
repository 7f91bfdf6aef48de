const assert = require("node:assert/strict");
const { attachI2c } = require("../../dist/lib/host-sim/devices/i2c-device");
const { charlcd, config, folderWith } = require("../support/command");
const { EIGHT_LINES, lines } = require("../support/display");
const { serveBoard } = require("../support/served-board");

/** `believed` is the config, and `actual` how the simulated display is really wired. */
async function examine(believed, actual = believed, chip) {
  const served = await serveBoard(actual);
  if (chip) attachI2c(served.board, { scl: "B10", sda: "B3" }, chip);
  const result = await charlcd(["doctor", "--port", served.port], { cwd: folderWith(config(believed)) });
  return {
    ...served,
    ...result,
    problems: result.stdout.match(/^problem .*/gm) ?? [],
    suggested: /module\.exports[^]*/.exec(result.stdout)[0],
  };
}

describe("charlcd doctor", () => {
  const readable = { wiring: { rw: "A4" } };

  it("passes a good display, and shows a test pattern", async () => {
    const { status, stdout, glass, violations } = await examine(readable);
    assert.deepEqual([status, lines(glass)[0], violations], [0, "01234567890123456789", []]);
    assert.match(stdout, /reads back correctly/);
  });

  for (const [damage, message] of [
    [{ B10: "low" }, /DB5 \(B10\) is stuck low/],
    [{ B14: "high" }, /DB7 \(B14\) is stuck high/],
    [{ B1: "cut" }, /DB4 \(B1\) is not connected/],
  ]) {
    it(`finds that ${message.source}`, async () => {
      const { status, problems } = await examine(readable, { ...readable, damage });
      assert.deepEqual([status, problems.length], [1, 1]);
      assert.match(problems[0], message);
    });
  }

  const FOUR_LINES = EIGHT_LINES.slice(4);
  for (const [data, first, second] of [
    [FOUR_LINES, 0, 1],
    [FOUR_LINES, 2, 3],
    [FOUR_LINES, 1, 2],
    [EIGHT_LINES, 0, 2],
    [EIGHT_LINES, 3, 7],
  ]) {
    it(`names lines ${first} and ${second} of ${data.length} as swapped, and prints the config that works`, async () => {
      const swapped = data.with(first, data[second]).with(second, data[first]);
      const { problems, suggested, glass } = await examine(
        { wiring: { rw: "A4", data } },
        { wiring: { rw: "A4", data: swapped } },
      );
      assert.match(problems[0], new RegExp(`\\(${data[first]}\\) and DB\\d \\(${data[second]}\\) are swapped`));
      assert.ok(suggested.includes(JSON.stringify(swapped).replaceAll(",", ", ")));
      assert.equal(lines(glass)[1], "ABCDEFGHIJKLMNOPQRST");
    });
  }

  it("says so when E is on another pin", async () => {
    assert.match(
      (await examine(readable, { wiring: { rw: "A4", e: "A5" } })).problems[0],
      /does not answer; .*E \(A7\)/,
    );
  });

  it("native I2C is not mistaken for a backpack: both are named for 0x3D", async () => {
    const { stdout } = await examine({ wiring: { bus: "i2c" } }, { panel: "RW1063-16x2", wiring: { address: 0x3d } });
    assert.match(stdout, /0x3D is a PCF8574A backpack, or an RW1063/);
  });

  it("writes nothing to a controller that it cannot tell from others, and tries one that the config names", async () => {
    const unnamed = await examine({ wiring: { bus: "i2c" } }, { panel: "AQM1602" });
    assert.match(unnamed.stdout, /0x3E is left alone.*"AQM1602"/);
    assert.equal(unnamed.faults.steps, 0);
    const named = await examine({ panel: "DOGM163", vdd: 5 });
    assert.deepEqual([named.status, lines(named.glass)[2], named.violations], [0, "abcdefghijklmnop", []]);
  });

  it("knows an AiP31068 by its backlight chip, and does not hang it with a read", async () => {
    const { stdout, glass } = await examine({}, { panel: "grove-rgb" });
    assert.match(stdout, /0x3E is the AiP31068, .*"grove-rgb"/);
    assert.equal(lines(glass)[0], "0123456789012345");
  });

  it("finds a backpack that the config knows nothing of, and its config can be pasted", async () => {
    const { glass, suggested } = await examine({}, { wiring: { bus: "i2c", address: 0x26 } });
    assert.match(suggested, /bus: "i2c".*address: 0x26/);
    assert.equal(lines(glass)[3], "U*".repeat(10));
    assert.equal((await charlcd(["sim"], { cwd: folderWith({ "espruino.config.js": suggested }) })).status, 0);
  });

  // After a reset IODIR is FF and every other register 0, and a long read goes round them.
  for (const [name, registers] of [
    ["MCP23008", [0xff, ...Array(10).fill(0)]],
    ["MCP23017", [0xff, 0xff, ...Array(20).fill(0)]],
  ]) {
    it(`tells an ${name} from a PCF8574, and writes nothing to it`, async () => {
      const written = [];
      const chip = {
        address: 0x20,
        read: () => Array(5).fill(registers).flat(),
        write: (bytes) => written.push(bytes),
      };
      const { stdout, status } = await examine(
        { wiring: { bus: "i2c" } },
        { wiring: { bus: "i2c", address: 0x50 } },
        chip,
      );
      assert.match(stdout, new RegExp(`0x20 is an ${name}, by what it reads`));
      assert.deepEqual([status, written], [1, []]);
    });
  }

  for (const [backpack, chip] of [
    ["mcp23008", "MCP23008"],
    ["mcp23017-plate", "MCP23017"],
  ]) {
    it(`tries an ${chip} only if the config names it, even once a driver has set it up`, async () => {
      const served = await serveBoard({ wiring: { backpack } });
      const doctor = (wiring) => charlcd(["doctor", "--port", served.port], { cwd: folderWith(config({ wiring })) });
      assert.deepEqual([(await doctor({ backpack })).status, lines(served.glass)[0]], [0, "01234567890123456789"]);
      const { steps } = served.faults;
      const { status, stdout } = await doctor({ bus: "i2c" });
      assert.match(stdout, new RegExp(`0x20 is an ${chip}\\. .* backpack: "${backpack}" and address: 0x20`));
      assert.deepEqual([status, served.faults.steps], [1, steps]);
    });
  }

  it("says where the contrast needs a negative voltage", async () => {
    assert.match((await examine({ panel: "MC41605A12W" })).stdout, /warning +contrast: .*6\.5 V.*pin 15/);
    assert.doesNotMatch((await examine({ panel: "NC2004A" })).stdout, /contrast:/);
  });

  it("reports an empty bus, and a logic level out of specification", async () => {
    assert.match(
      (await examine({ wiring: { bus: "i2c" } }, { wiring: { bus: "spi" } })).problems[0],
      /no display answers/,
    );
    assert.match((await examine({ panel: "MC42005B6W" })).stdout, /warning +logic level: .*3\.5 V/);
  });
});
