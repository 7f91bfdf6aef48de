// What the simulator says when a program needs something that the link step could not see.
const assert = require("node:assert/strict");
const { config, folderWith } = require("../support/command");
const { command } = require("../support/served-board");

/** What the command warns of, or fails with. */
const complaintOf = (program, settings) =>
  command(["sim", "main.js", "--for", "0s"], { cwd: folderWith({ "main.js": program, ...config(settings) }) }).then(
    ({ stderr }) => stderr,
    ({ message }) => message,
  );

const WIDGETS = 'require("CharLCD-widgets")';

/** A program, what the simulator must say, and the entry of `include` that mends it. */
const CASES = [
  ["lcd.print(String.fromCharCode(0xc5, 0x81, 0xc3, 0xb6));", /lacks "Łö".*add "Łö" or "font" to include/, "Łö"],
  [`lcd.print("a"); eval('lcd.cursor("block")');`, /main\.js:1: .*\nnote: "cursor" was left out.*include/, "cursor"],
  ['lcd.print("a"); lcd["SCROLL".toLowerCase()](1);', /note: .*methods: (?!.*print,).*scroll.*include/, "scroll"],
  [`lcd.print(eval('${WIDGETS}.bar(1, 3)'));`, /note: "CharLCD-widgets" was left out.*include/, "CharLCD-widgets"],
  [`lcd.print(${WIDGETS}.bar(1, 3) + eval('${WIDGETS}.sparkline([1])'));`, /note: "sparkline" was left/, "sparkline"],
];

describe("what a lean image lacks", () => {
  for (const [program, advice, entry] of CASES) {
    it(`is named, and ${entry} in include brings it`, async () => {
      assert.match(await complaintOf(program, { lean: true }), advice);
      assert.equal(await complaintOf(program, { lean: true, include: [entry] }), "");
    });
  }

  it("is not blamed for another mistake", async () => {
    for (const [program, lean] of [
      ["lcd.print(1); lcd.prnit(2);", true],
      ['lcd.print(1); lcd["X".toLowerCase()](2);', false],
    ])
      assert.match(await complaintOf(program, { lean }), /^main\.js:1: .* is not a function$/);
  });
});
