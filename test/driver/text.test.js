const assert = require("node:assert/strict");
const { hexBytes, lines, sent, simulate, utf8 } = require("../support/display");
const { romCharacter } = require("../../dist/lib/host-sim/display/roms");

const BOX = [31, 17, 17, 17, 17, 17, 31, 0];

const ALPHABETS = {
  "Latin-1": "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
  Polish: "ĄąĆćĘęŁłŃńŚśŹźŻż",
  Czech: "ČčĎďĚěŇňŘřŠšŤťŮůŽž",
  Turkish: "ĞğİıŞş",
  Russian: "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя",
  Ukrainian: "ЄІЇҐєіїґ",
  Greek: "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋ",
};

describe("ROMs", () => {
  const SAMPLES = [
    ["A00", "¥→←ｱアガパ°µΩπ█", "5C 7E 7F B1 B1 B6 DE CA DF DF E4 F4 F7 FF"],
    ["A02", "▶↑~⌂ЖГ🔔♥°éÿ\\", "10 18 7E 7F 82 92 98 9D B0 E9 FF 5C"],
    ["western", "±²Çñ°→Ωβω~", "10 1E 80 9B B2 C7 DE E0 F4 7E"],
    ["cyrillic", "¢БАЬяДщр↑½", "5C A0 41 62 C7 E0 E6 70 D9 F2"],
  ];
  for (const [rom, text, codes] of SAMPLES) {
    it(`${rom} has ${text}`, () => {
      const { lcd, glass } = simulate({ rom });
      lcd.print(utf8(text));
      lcd.put(0, 1, text);
      assert.deepEqual(
        glass.codes.slice(0, 2).map((row) => row.slice(0, hexBytes(codes).length)),
        [hexBytes(codes), hexBytes(codes)],
      );
    });

    it(`${rom}: driver and simulator agree on every code, from tables of their own`, () => {
      const { lcd, glass } = simulate({ rom });
      for (let code = 0x10; code < 0x100; code++) {
        const character = romCharacter(rom, code);
        lcd.show([utf8(character)]);
        assert.equal(romCharacter(rom, glass.codes[0][0]), character);
      }
    });
  }

  for (const [rom, text] of [
    ["A00", "a\\b~"],
    ["cyrillic", "\\{|}~"],
  ]) {
    it(`draws the ASCII that ${rom} lacks`, () => {
      const { lcd, glass } = simulate({ rom });
      lcd.show([text]);
      assert.equal(lines(glass)[0], text);
    });
  }

  it("counts widths in cells", () => {
    const { lcd, glass } = simulate({ panel: "8x2" });
    lcd.show([utf8("°°°°°°°°°"), "........"]);
    lcd.put(1, 1, utf8("ääää"), 3);
    lcd.put(5, 1, utf8("ö"), 2);
    assert.deepEqual(glass.rows, ["°°°°°°°°", ".äää.ö ."]);
  });
});

describe("automatic glyphs", () => {
  for (const [name, letters] of Object.entries(ALPHABETS)) {
    it(`cover ${name} on every ROM`, () => {
      for (const rom of ["A00", "A02", "western", "cyrillic"]) {
        const { lcd, glass } = simulate({ rom });
        for (const letter of letters) {
          lcd.show([utf8(letter)]);
          assert.doesNotMatch(glass.rows[0][0], /[? ▒]/, `${letter} on ${rom}`);
          if (/\p{Script=Latin}/u.test(letter)) assert.equal(lines(glass)[0], letter);
        }
      }
    });
  }

  it("read as their words", () => {
    const { lcd, glass } = simulate();
    for (const text of ["Łódź", "Привет", "Їжак", "Ελλάδα", "€£¥ ↑↓ ♥🔔✓", "5 µA 3 kΩ"]) {
      lcd.show([text]);
      assert.equal(lines(glass)[0], text);
    }
  });

  it("fall back to the nearest letter when the slots are full, then to ?", () => {
    const { lcd, glass } = simulate();
    lcd.show(["ąćęńśźżč", "łЙ½☃"]);
    assert.deepEqual(lines(glass).slice(0, 2), ["ąćęńśźżč", "lI??"]);
    lcd.show(["", "łЙ½☃"]);
    assert.equal(lines(glass)[1], "łЙ½?");
  });

  it("reuse all eight slots within one show, and no cell shows a wrong one meanwhile", () => {
    const { lcd, glass, display } = simulate({ panel: "8x2" });
    lcd.show(["ąćęńśźżč"]);
    const seen = new Set();
    display.journal.onOperation = () => [...glass.rows[0]].forEach((character) => seen.add(character));
    lcd.show(["", "řšťůžěďň"]);
    assert.deepEqual(lines(glass), ["", "řšťůžěďň"]);
    assert.deepEqual([...seen].sort(), [..." ąćęńśźżč"].sort());
  });

  it("take no slot for what is cut off, and load a glyph once", () => {
    const simulation = simulate({ panel: "8x2" });
    assert.equal(sent(simulation, "data", () => simulation.lcd.show(["łłłłłłłłąćę"])).length, 8 + 8);
    assert.equal(sent(simulation, "data", () => simulation.lcd.put(0, 1, "ł")).length, 1);
  });

  it("never take a slot that createChar filled", () => {
    const { lcd, glass } = simulate();
    for (let slot = 1; slot < 8; slot++) lcd.createChar(slot, BOX);
    lcd.print("łą\x07");
    assert.deepEqual([lines(glass)[0], glass.cells[0][2].glyph], ["ła▒", BOX]);
  });

  it("move out of a slot that createChar then asks for", () => {
    const { lcd, glass } = simulate();
    lcd.print("łął");
    lcd.createChar(glass.codes[0][0], BOX);
    assert.equal(lines(glass)[0], "łął");
  });

  it("can be the user's own, for any character", () => {
    const { lcd, glass } = simulate();
    for (const character of ["☃", "g", utf8("°")])
      lcd.createChar(character, ["#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####"]);
    lcd.createChar(0, [1, 1, 1, 1, 1, 1, 1, 1]);
    lcd.show(["☃g°h"]);
    lcd.print("\ng");
    assert.deepEqual(
      [...glass.cells[0].slice(0, 4), glass.cells[1][0]].map(({ glyph }) => glyph),
      [BOX, BOX, BOX, undefined, BOX],
    );
  });
});

describe("awkward text", () => {
  const CASES = {
    "a stray continuation byte": ["\xb0", "°"],
    "a lead byte alone": ["\xe4", "ä"],
    "a sequence cut short": ["\xe4\xb0", "ä°"],
    "an overlong sequence": ["\xc0\xb0", "À°"],
    "an emoji": [utf8("😀"), "?"],
    "a family": [utf8("👨‍👩‍👧"), "?"],
    "a skin tone": [utf8("👍🏽"), "?"],
    "a flag": [utf8("🇵🇱"), "?"],
    "an emoji heart": [utf8("❤️"), "♥"],
    "combining accents": [utf8("e\u0301\u0323"), "é"],
    "control characters": ["\t\x1b\x08\x7f", "    "],
    "a no-break space and a BOM": [utf8("\u00a0\ufeff"), " "],
  };
  for (const [name, [bytes, shown]] of Object.entries(CASES)) {
    it(`${name} shifts no later cell`, () => {
      const { lcd, glass } = simulate();
      lcd.show([`<${bytes}>`]);
      lcd.setCursor(0, 1);
      lcd.print(`<${bytes}>`);
      assert.deepEqual(lines(glass).slice(0, 2), [`<${shown}>`, `<${shown}>`]);
    });
  }

  it("stays whole wherever a long print is cut into pieces", () => {
    const { lcd, glass } = simulate({ panel: "40x2" });
    for (let lead = 40; lead < 70; lead++) {
      lcd.clear();
      lcd.print(utf8(`${".".repeat(lead)}→👨‍👩‍👧°🇵🇱end`));
      assert.equal(glass.rows.join("").trim(), `${".".repeat(lead)}→?°?end`);
    }
  });
});
