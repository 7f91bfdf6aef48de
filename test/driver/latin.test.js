const assert = require("node:assert/strict");
const { lines, simulate, utf8 } = require("../support/display");

const BMP = Array.from({ length: 0xd800 - 0x80 }, (_, offset) => String.fromCharCode(0x80 + offset)).concat(
  Array.from({ length: 0x1000 }, (_, offset) => String.fromCharCode(0xf000 + offset)),
);
const bare = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");
const ACCENTED = BMP.filter(
  (letter) => /\p{L}/u.test(letter) && /^[A-Za-z]$/.test(bare(letter)) && letter.normalize() === letter,
);

/** What the glass shows for each of the texts, eight at a time so that each can have a slot. */
function shown(texts, rom) {
  const { lcd, glass } = simulate({ panel: "8x1", rom });
  const cells = [];
  for (let at = 0; at < texts.length; at += 8) {
    const some = texts.slice(at, at + 8);
    lcd.show([utf8(some.join(""))]);
    cells.push(...[...glass.rows[0]].slice(0, some.length));
  }
  return cells;
}

describe("a Latin letter", () => {
  it("with any accents is drawn, or shows its bare letter", () => {
    assert.ok(ACCENTED.length > 450);
    assert.deepEqual(shown(ACCENTED).map(bare), ACCENTED.map(bare));
  });

  for (const rom of ["A00", "A02"]) {
    it(`looks the same with its accent combining as with it built in: ${rom}`, () => {
      const letters = ACCENTED.filter((letter) => letter.normalize("NFD").length === 2 && !"Șș".includes(letter));
      const apart = letters.map((letter) => letter.normalize("NFD"));
      assert.deepEqual(shown(apart, rom), shown(letters, rom));
    });
  }

  it("reads as its word", () => {
    const { lcd, glass } = simulate();
    lcd.show(["Kaunų ķēniņš", "e\u0301te\u0301", "Việt Nam".normalize("NFD"), "Ħamrun cœur"]);
    assert.deepEqual(lines(glass), ["Kaunu keninš", "été", "Viet Nam", "Hamrun cœur"]);
  });

  it("keeps its accent wherever a long print is cut into pieces", () => {
    const { lcd, glass } = simulate({ panel: "40x2" });
    for (const start of ["", "°"]) {
      for (let lead = 54; lead < 67; lead++) {
        lcd.clear();
        lcd.print(utf8(`${start}${".".repeat(lead)}e\u0301a\u0300!`));
        assert.equal(glass.rows.join("").trim(), `${start}${".".repeat(lead)}éà!`);
      }
    }
  });
});

describe("typographers' marks", () => {
  const KINDS = {
    " ": BMP.filter((mark) => /\p{Z}/u.test(mark)),
    "-": [...BMP.filter((mark) => /\p{Pd}/u.test(mark)), "−"],
    "'": [..."‘’‚‛′ʼʻ＇"],
    '"': [..."“”„‟″〝〞＂"],
  };
  for (const [plain, marks] of Object.entries(KINDS))
    it(`show as ${JSON.stringify(plain)}`, () => assert.equal(shown(marks).join(""), plain.repeat(marks.length)));

  it("take no cell if they are invisible", () => {
    const { lcd, glass } = simulate();
    lcd.show(["so\u00adft \u2060\u202a10:30\u202fPM\u202c\u2066\u2069!"]);
    assert.equal(lines(glass)[0], "soft 10:30 PM!");
  });
});
