const assert = require("node:assert/strict");
const fc = require("fast-check");
const { simulate, utf8 } = require("../support/display");

const [COLS, ROWS] = [16, 4];
const letters = fc.string({ unit: fc.constantFrom(..."ab ąćęłńśźżЖЯд€♥°"), maxLength: 10 });

/** Each draws a field, given the widgets. */
const contents = fc.oneof(
  letters.map((text) => () => utf8(text)),
  fc.nat(40).map((dots) => (widgets) => widgets.bar(dots / 40, 8)),
  fc.array(fc.nat(7), { maxLength: 8 }).map((values) => (widgets) => widgets.sparkline(values, 0, 7)),
  fc.nat(99).map((number) => (widgets) => widgets.bigDigits(number)[0]),
);

const steps = fc.array(
  fc.oneof(
    fc.record({ put: contents, col: fc.nat(COLS - 1), row: fc.nat(ROWS - 1), width: fc.nat(10) }),
    fc.record({ print: letters, col: fc.nat(COLS - 1), row: fc.nat(ROWS - 1) }),
    fc.record({ showRow: contents, row: fc.nat(ROWS - 1) }),
    fc.record({ slot: fc.nat(7), dots: fc.array(fc.nat(31), { minLength: 8, maxLength: 8 }) }),
  ),
  { minLength: 15, maxLength: 30 },
);

const looks = (glass) => glass.cells.flat().map(({ code, glyph }) => String(glyph ?? code));

describe("any texts, widgets and createChar", () => {
  it("never change the look of a cell that was not written, even for a moment", () => {
    const property = fc.property(steps, fc.constantFrom("A00", "A02", "western", "cyrillic"), (all, rom) => {
      const { lcd, glass, display, require: load } = simulate({ panel: "16x4", rom });
      const widgets = load("CharLCD-widgets");
      const reserved = new Set();

      for (const step of all) {
        const before = looks(glass);
        const codes = glass.codes.flat();
        const start = step.row * COLS + (step.col ?? 0);
        const span = step.put ? Math.min(step.width, COLS - step.col) : step.showRow ? COLS : (step.print?.length ?? 0);
        // With every slot spoken for, a glyph that createChar displaces has nowhere to go but to its nearest letter.
        const full = step.dots && new Set([...reserved, ...codes.filter((code) => code < 8)]).size === 8;
        const written = (cell) =>
          step.dots ? full && codes[cell] === step.slot : (cell - start + before.length) % before.length < span;
        const untouched = (all) => all.filter((_, cell) => !written(cell));
        display.journal.onOperation = () => assert.deepEqual(untouched(looks(glass)), untouched(before));

        if (step.dots) lcd.createChar(step.slot, step.dots);
        else if (step.put) lcd.put(step.col, step.row, step.put(widgets), step.width);
        else if (step.showRow) lcd.put(0, step.row, step.showRow(widgets), COLS);
        else {
          lcd.setCursor(step.col, step.row);
          lcd.print(step.print);
        }
        if (step.dots) reserved.add(step.slot);
        assert.deepEqual(untouched(looks(glass)), untouched(before));
      }
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it("show gives every letter its own glyph whenever eight slots are enough", () => {
    const frames = fc.array(
      fc.array(fc.string({ unit: fc.constantFrom(..."a ąćęłńśźżčř"), maxLength: 4 }), { maxLength: 4 }),
      { minLength: 10, maxLength: 10 },
    );
    const property = fc.property(frames, (all) => {
      const { lcd, glass } = simulate({ panel: "16x4" });
      for (const rows of all) {
        lcd.show(rows);
        const bare = (text) =>
          new Set(rows.join("").replace(/[a ]/g, "")).size > 8
            ? text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l")
            : text;
        assert.deepEqual(
          glass.rows.map(bare),
          [0, 1, 2, 3].map((row) => bare((rows[row] ?? "").padEnd(COLS))),
        );
      }
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});
