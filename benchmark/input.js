// What keys and the terminal cost, and how fast the terminal takes text.
const { resolveSetup } = require("../dist/lib/config/validate");
const { keysCode } = require("../dist/lib/config/keys-code");
const { onPico } = require("../test/support/pico");

const USAGE = "process.memory().usage";
const TERMINAL = 'require("CharLCD-terminal").terminal(lcd)';
const INPUTS = {
  "An encoder with its button": { encoder: { a: "A0", b: "A1", button: "A2" } },
  "Four buttons": { buttons: { up: "A0", down: "A1", select: "A2", back: "A3" } },
  "A ladder": { ladder: "A0" },
  "A 4x4 keypad": { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "A6", "A7"] } },
};
const TEXTS = {
  "a log": "12:00:01 sensor ok, 1013 hPa\\r\\n",
  "a status line": "\\rCopying  45%\\x1b[K",
};

async function blocksOf(code) {
  const { printed } = await onPico(`var made, used = 0; used = ${USAGE}; made = ${code}; print(${USAGE} - used);`);
  return Number(printed[0]);
}

async function* input() {
  for (const [title, given] of Object.entries(INPUTS))
    yield {
      title: `${title}: RAM`,
      value: await blocksOf(keysCode(resolveSetup({ input: given, wiring: { bus: "i2c" } }))),
      unit: "blocks",
    };
  yield { title: "A terminal: RAM", value: await blocksOf(TERMINAL), unit: "blocks" };

  for (const [title, text] of Object.entries(TEXTS)) {
    const flood = (writes) => `for (turn = 0; turn < ${writes}; turn++) term.write(text); term.clear();`;
    const script = `var term = ${TERMINAL}, text = "${text}".repeat(8), turn, used = 0, after = 0, took = 0.5; ${flood(10)}
      used = ${USAGE}; took = getTime(); ${flood(50)} took = getTime() - took;
      after = ${USAGE}; print(after - used); print(Math.round(50 * text.length / took));`;
    const [gained, pace] = (await onPico(script)).printed.map(Number);
    yield { title: `The terminal takes ${title}`, value: pace, unit: "byte/s" };
    yield { title: `RAM gained in a flood of ${title}`, value: gained, unit: "blocks", most: 0 };
  }
}

module.exports = { input };
