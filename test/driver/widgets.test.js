const assert = require("node:assert/strict");
const { lines, simulate } = require("../support/display");

function withWidgets(options) {
  const simulation = simulate({ rom: "A02", ...options });
  return Object.assign(simulation, simulation.require("CharLCD-widgets"));
}

const dotsIn = (row) => row.toString(2).replaceAll("0", "").length;

describe("widgets", () => {
  it("a bar grows one dot at a time", () => {
    const { lcd, glass, bar } = withWidgets();
    for (let dots = 0; dots <= 20; dots++) {
      lcd.show([`${bar(dots / 20, 4)}|`]);
      assert.equal(
        glass.cells[0].slice(0, 4).reduce((sum, { glyph }) => sum + dotsIn(glyph?.[0] ?? 0), 0),
        dots,
      );
      assert.equal(glass.rows[0][4], "|");
    }
    lcd.show([bar(7, 2) + bar(-1, 2) + "|"]);
    assert.equal(lines(glass)[0], "██  |");
  });

  it("a sparkline has eight heights", () => {
    const { lcd, glass, sparkline } = withWidgets();
    lcd.show([
      sparkline([0, 1, 2, 3, 4, 5, 6, 7]),
      sparkline([-5, 50, 500], 0, 100),
      sparkline([3, 3]) + sparkline([]),
    ]);
    assert.deepEqual(lines(glass).slice(0, 3), ["▁▂▃▄▅▆▇█", "▁▅█", "▁▁"]);
  });

  it("big digits are two rows high, each unlike the others, and share slots with text", () => {
    const { lcd, glass, bigDigits } = withWidgets({ rom: "A00" });
    lcd.show([...bigDigits("10:-.8"), "łąć"]);
    assert.deepEqual(lines(glass), ["▔█  █▔█ ･ ▂▂   █⚌█", "▂█▂ █▂█ ･    . █▂█", "łąć", ""]);
    assert.equal(new Set([..."0123456789"].map((digit) => bigDigits(digit).join())).size, 10);
  });

  it("align counts cells", () => {
    const { lcd, glass, align } = withWidgets({ rom: "A00" });
    lcd.show([
      align(lcd, "é°", 5, "right") + "|",
      align(lcd, "ガ", 6, "center") + "|",
      align(lcd, "e\u0301👨‍👩‍👧", 3) + "|",
      align(lcd, "aガ", 2, "right") + "|",
    ]);
    assert.deepEqual(lines(glass), ["   é°|", "  ｶﾞ  |", "é? |", "a |"]);
  });

  it("a marquee moves one row, comes round again, and stops", () => {
    const { lcd, glass, board, advance, marquee } = withWidgets({ panel: "8x2" });
    lcd.show(["[      ]", "still"]);
    const moving = marquee(lcd, 0, "Łódź is far", { col: 1, width: 6, interval: 100 });
    const frames = Array.from({ length: 15 }, () => [glass.rows[0], advance(101)][0]);
    assert.deepEqual([frames[0], frames[1], frames[11], frames[14]], ["[Łódź i]", "[ódź is]", "[   Łód]", "[Łódź i]"]);
    assert.equal(lines(glass)[1], "still");
    moving.stop();
    assert.equal(board.timers.count, 0);
  });

  it("a marquee that fits needs no timer", () => {
    const { lcd, glass, board, marquee } = withWidgets();
    marquee(lcd, 1, "short");
    assert.deepEqual([lines(glass)[1], board.timers.count], ["short", 0]);
  });

  it("the screen saver darkens after 30 minutes unchanged, and any change wakes it", () => {
    const { lcd, glass, advance, screenSaver } = withWidgets({ wiring: { bus: "i2c" } });
    const seen = () => [lines(glass)[0], glass.backlight];
    lcd.show(["fixed"]);
    screenSaver(lcd);
    advance(29 * 60e3);
    lcd.show(["fixed"]);
    lcd.print("fixed");
    assert.deepEqual(seen(), ["fixed", true]);
    advance(61e3);
    assert.deepEqual(seen(), ["", false]);
    lcd.put(0, 0, "m");
    assert.deepEqual(seen(), ["mixed", true]);
    advance(31 * 60e3);
    lcd.scroll(1);
    assert.deepEqual(seen(), [" mixed", true]);
  });

  it("a stopped screen saver leaves the display as the program set it", () => {
    const { lcd, glass, board, advance, screenSaver } = withWidgets({ wiring: { bus: "i2c" } });
    lcd.print("on");
    lcd.backlight(false);
    const saver = screenSaver(lcd, 1000);
    advance(2000);
    saver.stop();
    lcd.print("!");
    assert.deepEqual([lines(glass)[0], glass.backlight, board.timers.count], ["on!", false, 0]);
  });

  it("close stops every timer", () => {
    const { lcd, board, marquee, screenSaver } = withWidgets({ heal: 500 });
    marquee(lcd, 0, "x".repeat(30));
    screenSaver(lcd);
    assert.equal(board.timers.count, 3);
    lcd.close();
    lcd.close();
    assert.equal(board.timers.count, 0);
  });
});
