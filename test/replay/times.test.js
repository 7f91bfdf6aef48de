const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const { played } = require("./support");

const fixture = (name) => fs.readFileSync(path.join(__dirname, "recordings", name), "utf8");
const GLASS = "Hello|World 42";
const NAMES = ["RS", "E", "D4", "D5", "D6", "D7"];

/** [nanoseconds, levels] for each change of a recording that breaks no rule, sampled every 10 ns. */
const GOOD = fixture("sample-column.csv")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(",").map(Number))
  .map(([sample, ...levels]) => [sample * 10, levels]);

/** The same, and then a Clear with a letter 100 us after it. */
const HASTY = [0x00, 0x01, 0x14, 0x11].reduce((changes, half, index) => {
  const start = changes.at(-1)[0] + [3e6, 5e3, 1e5, 5e3][index];
  const levels = (e) => [half >> 4, e, ...[0, 1, 2, 3].map((bit) => (half >> bit) & 1)];
  return [...changes, ...[0, 1, 0].map((e, step) => [start + 1e3 * step, levels(e)])];
}, GOOD);

const UNITS = {
  "Time [s]": 1e9,
  "Time (ms)": 1e6,
  "t/µs": 1e3,
  time_ns: 1,
  "Zeit in us": 1e3,
  picoseconds: 1e-3,
  Sample: 10,
  "Time [samples]": 10,
};
const LOCALES = ["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"];

const layouts = fc.record({
  heading: fc.constantFrom(...Object.keys(UNITS)),
  stated: fc.constantFrom(true, true, true, false),
  rate: fc.boolean(),
  locale: fc.constantFrom(...LOCALES),
  useGrouping: fc.boolean(),
  delimiter: fc.constantFrom(",", ";", "\t"),
  timeLast: fc.boolean(),
  offset: fc.constantFrom(0, -55e6, 2e9),
  rounding: fc.oneof(
    fc.record({ maximumFractionDigits: fc.nat(9), roundingMode: fc.constantFrom("halfEven", "floor") }),
    fc.nat(9).map((digits) => ({ minimumFractionDigits: digits, maximumFractionDigits: digits })),
    fc.record({
      maximumSignificantDigits: fc.integer({ min: 1, max: 12 }),
      notation: fc.constantFrom("standard", "scientific"),
    }),
  ),
});

function exported(changes, { heading, stated, rate, locale, useGrouping, delimiter, timeLast, offset, rounding }) {
  const { format } = new Intl.NumberFormat(locale, { useGrouping, ...rounding });
  const row = (time, cells) => (timeLast ? [...cells, `"${time}"`] : [`"${time}"`, ...cells]).join(delimiter);
  const rows = changes.map(([time, levels]) => row(format((time + offset) / UNITS[heading]), levels));
  const period = rate || UNITS[heading] === 10 ? 10 : undefined;
  return played([row(stated ? heading : "Time", NAMES), ...rows].join("\n"), { period });
}

describe("the times of a recording", () => {
  it("may count samples, given their rate", async () => {
    const { text, broken, undecided } = await played(fixture("sample-column.csv"), { period: 10 });
    assert.deepEqual([text, broken, undecided], [GLASS, [], []]);
    await assert.rejects(played(fixture("sample-column.csv")), /"Sample" counts samples.*--rate/);
  });

  it("are too coarse to judge once a spreadsheet has rounded them", async () => {
    const { text, broken, undecided, notes } = await played(fixture("spreadsheet-times.csv"));
    assert.deepEqual([text, broken, undecided.includes("busy")], [GLASS, [], true]);
    assert.match(notes, /too coarse/);
  });

  it("give the right glass and no violation in any unit, rounding, locale and layout", async () => {
    const property = fc.asyncProperty(layouts, async (layout) => {
      // Past 100 days, times that are guessed to be seconds are refused.
      const result = await exported(GOOD, layout).catch((error) => {
        assert.ok(!layout.stated && /unit of time/.test(error.message), error);
      });
      if (result) assert.deepEqual([result.text, result.broken], [GLASS, []]);
      if (result && !layout.stated) assert.match(result.notes, /unit of time/);
    });
    await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 60) });
  });

  it("show a true violation, or say that they cannot", async () => {
    let found = 0;
    const property = fc.asyncProperty(layouts, async (layout) => {
      const { broken, undecided, notes } = await exported(HASTY, { ...layout, stated: true });
      // 55.000 may have decimals or thousands, and the note says which was taken.
      if (/if those are decimals/.test(notes)) return;
      const { maximumFractionDigits = -Infinity, maximumSignificantDigits } = layout.rounding;
      const fine = maximumSignificantDigits >= 6 || UNITS[layout.heading] / 10 ** maximumFractionDigits <= 1e4;
      assert.ok(broken.includes("busy") || (!fine && undecided.includes("busy")));
      assert.ok(broken.every((rule) => rule === "busy"));
      found += Number(fine);
    });
    await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 40) });
    assert.ok(found > 15);
  });

  it("may have a row of units under their heading", async () => {
    const withUnits = fixture("sample-column.csv").replace("\n", "\n-,-,-,-,-,-,-\n");
    assert.equal((await played(withUnits, { period: 10 })).text, GLASS);
  });

  it("may stand beside levels in scientific notation", async () => {
    assert.equal((await played(fixture("spreadsheet-times.csv").replace(/,([01])/g, ",$1.00E+00"))).text, GLASS);
  });

  it("may each carry a unit", async () => {
    const written = (time) => (time < 1e6 ? `${time / 1e3} µs` : `${time / 1e6}ms`);
    const rows = HASTY.map(([time, levels]) => `${written(time)},${levels}`);
    assert.deepEqual((await played(`Time,${NAMES}\n${rows.join("\n")}`)).broken, ["busy", "busy"]);
  });

  it("are read in sigrok's unnamed unit, and judged once the rate is given", async () => {
    const rows = HASTY.map(([time, levels]) => `${time + 10},${levels}`).join("\n");
    const unrated = await played(`Time,${NAMES}\n${rows}`);
    assert.deepEqual([unrated.broken, unrated.undecided.includes("busy")], [[], true]);
    assert.match(unrated.notes, /unit of time .* not judged; give --rate/);
    for (const header of [`Time,${NAMES}`, `% Channels (6/8): ${NAMES.join(", ")}`])
      assert.deepEqual((await played(`${header}\n${rows}`, { period: 10 })).broken, ["busy", "busy"]);
  });
});

describe("a VCD", () => {
  const design = fixture("many-signals.vcd");

  it("may dump a whole design", async () => {
    const { text, broken } = await played(design);
    assert.deepEqual([text, broken], [GLASS, []]);
  });

  it("may have other signals with the display's names", async () => {
    const crowded = design.replace(" net0 ", " en ").replace(" net1 ", " rw ").replace(" net2 ", " rs ");
    assert.equal((await played(crowded)).text, GLASS);
    assert.equal((await played(crowded, { map: "rs=lcd.RS" })).text, GLASS);
  });

  it("keeps pulses that are shorter than its timescale", async () => {
    const coarse = design.replace("10 ns", "100 us").replace(/^#(\d+)/gm, (_, ticks) => `#${Math.round(ticks / 1e4)}`);
    const { text, broken, notes } = await played(coarse);
    assert.deepEqual([text, broken], [GLASS, []]);
    assert.match(notes, /too coarse/);
  });
});
