// Ctrl-C, lack of memory and a fast clock, on the real Pico firmware.
const assert = require("node:assert/strict");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { available, onPico } = require("../support/pico");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };

/** For each of the delays: runs `before`, has Ctrl-C come so many microseconds into `cut`, runs `after`, and looks at the glass. */
async function glassAfterEach(delays, { before = "", cut, after }, options) {
  const seen = [];
  const script = `var delays = ${JSON.stringify(delays)};
    function turn() {
      ${before};
      var delay = delays.shift(), end = getTime() + delay / 1e6 + 0.003;
      setTimeout(look, 1);
      print("!interrupt " + delay);
      ${cut};
      while (getTime() < end);
    }
    function look() { ${after}; print("look"); if (delays.length) turn(); }
    turn();`;
  const onPrint = (text, { glass }) => text === "look" && seen.push(lines(glass));
  const lingerMs = delays.length * 2000;
  // Interrupted while it parses, Espruino sometimes reports a syntax error that is not there.
  await onPico(script, { ...options, mayFail: true, onPrint, lingerMs, until: () => seen.length === delays.length });
  return seen;
}

const spread = (count, longest) => Array.from({ length: count }, (_, at) => Math.round(((at + 0.5) * longest) / count));

describeWith(available, "ESPRUINO_PICO_ELF", "interrupted on the real Pico firmware", () => {
  const FIRST = ["Boiler", "Flow 61.5 C", "Return 48.0 C", "Pump on"];
  const SECONDS = {
    "a whole frame": ["Network", "IP 192.168.1.23", "RSSI -61 dBm", "Up 3 d 04:12"],
    "two rows": ["Boiler", "Flow 61.6 C rising", "Return 48.0 C", "Off"],
  };
  for (const [wiring, longest] of [
    [{}, 14000],
    [I2C1, 42000],
  ]) {
    for (const [name, second] of Object.entries(SECONDS)) {
      it(`show leaves nothing of ${name} behind: ${wiring.bus ?? "parallel"}`, async () => {
        const show = (rows) => `lcd.show(${JSON.stringify(rows)})`;
        const steps = { before: show(FIRST), cut: show(second), after: show(FIRST) };
        assert.deepEqual(await glassAfterEach(spread(24, longest), steps, { wiring }), Array(24).fill(FIRST));
      });
    }
  }

  it("the first Polish text leaves every later one working", async () => {
    const steps = {
      before:
        'Modules.removeAllCached(); lcd = require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }, { panel: "20x4" })',
      cut: 'lcd.show(["Łódź"])',
      after: 'lcd.show(["Łódź"])',
    };
    assert.deepEqual(await glassAfterEach(spread(16, 200000), steps), Array(16).fill(["Łódź", "", "", ""]));
  }).timeout(300000);

  it("so does lack of memory at that moment", async () => {
    const seen = [];
    const script = `var spares = [30, 80, 130, 180, 230, 280, 330, 380], ballast;
      function turn() {
        Modules.removeAllCached();
        lcd = require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }, { panel: "20x4" });
        setTimeout(look, 1);
        var spare = spares.shift();
        for (ballast = []; process.memory().free > spare + 300;) ballast.push(new Uint8Array(2000));
        while (process.memory().free > spare) ballast.push("x".repeat(200));
        lcd.show(["Łódź"]);
        print("fitted");
      }
      function look() { ballast = 0; lcd.show(["Łódź"]); print("look"); if (spares.length) turn(); }
      turn();`;
    const onPrint = (text, { glass }) => text === "look" && seen.push(lines(glass)[0]);
    const { printed } = await onPico(script, {
      onPrint,
      lingerMs: 20000,
      until: () => seen.length === 8,
      mayFail: true,
    });
    assert.deepEqual(seen, Array(8).fill("Łódź"));
    assert.ok(printed.filter((text) => text === "fitted").length < 6, "memory was to run out");
  }).timeout(300000);
});
