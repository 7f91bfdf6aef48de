// Ordinary screens, beside the stock module.
const { onPico } = require("../test/support/pico");
const { readmeUpdate } = require("./readme-example");
const { stockModule } = require("./stock");
const SCREENS = require("./screens.json");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const STOCK_ON_I2C = "connectI2C((I2C1.setup({ scl: B8, sda: B9 }), I2C1))";
const BUSES = {
  "4-bit": { wiring: {}, stock: "connect(A6, A7, B1, B10, B13, B14)" },
  PCF8574: { wiring: I2C1, stock: STOCK_ON_I2C },
  "PCF8574, long writes": { wiring: { ...I2C1, longWrites: true }, stock: STOCK_ON_I2C },
};

const literal = (value) => JSON.stringify(value);

/** A script that makes each turn once, and then prints the mean milliseconds of a second round. */
function timing(turns) {
  const round = turns.join("");
  return `${round} var start = getTime(); ${round} print((getTime() - start) * ${1000 / turns.length});`;
}

/** The mean time of `show` over a round of frames. It fails unless the last is on the glass, with no violation. */
async function timeFrames(frames, { inexact, ...options }) {
  const script = `var frames = ${literal(frames)}; ${timing(frames.map((_, at) => `lcd.show(frames[${at}]);`))}`;
  const { printed, violations, glass } = await onPico(script, options);
  const shown = glass.rows.map((row) => row.trimEnd());
  if (violations.length) throw new Error(violations[0].message);
  if (!inexact && literal(shown) !== literal(frames.at(-1))) throw new Error(`the glass shows ${literal(shown)}`);
  return Number(printed[0]);
}

/** The stock module is told which rows have changed, and sends a byte for each of their cells. */
async function timeStock(frames, panel, { wiring, stock }) {
  const cols = parseInt(panel);
  const send = (row) => `stock.setCursor(0, ${row}); stock.print("${"x".repeat(cols)}");`;
  const turns = frames.map((rows, at) =>
    rows.map((text, row) => (text === frames.at(at - 1)[row] ? "" : send(row))).join(""),
  );
  const files = [["stock", stockModule]];
  const script = `var stock = require("stock").${stock}; ${timing(turns)}`;
  return Number((await onPico(script, { panel, wiring, files, connect: false })).printed[0]);
}

async function compare(frames, panel, bus) {
  const [ours, stock] = await Promise.all([
    timeFrames(frames, { panel, wiring: bus.wiring }),
    timeStock(frames, panel, bus),
  ]);
  return { ours, stock, ratio: stock / ours };
}

const ratioOf = ({ ours, stock, ratio }, more) => ({
  value: ratio,
  unit: "x",
  note: `${ours.toFixed(1)} against ${stock.toFixed(1)} ms`,
  ...more,
});

async function* ordinaryScreens(name, meanLimits, worstFloor) {
  const ratios = [];
  for (const [screen, { panel, frames }] of Object.entries(SCREENS)) {
    const result = await compare(frames, panel, BUSES[name]);
    ratios.push(result.ratio);
    yield ratioOf(result, { title: `${name}: ${screen}`, least: worstFloor });
  }
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  yield { title: `${name}: geometric mean`, value: mean, unit: "x", ...meanLimits };
}

const RUSSIAN = ["Температура воды", "Давление в норме", "Насос включён", "Ошибок нет"];

async function* screens() {
  if (!stockModule) throw new Error("Set STOCK_HD44780; docs/architecture.md says what it is.");
  yield* ordinaryScreens("4-bit", { least: 3.9, target: 4 }, 2.9);
  yield* ordinaryScreens("PCF8574", { least: 2.9 }, 2);
  yield* ordinaryScreens("PCF8574, long writes", { least: 4.8 }, 3.5);

  const full = ["abcd", "efgh"].map((letters) => [...letters].map((letter) => letter.repeat(20)));
  for (const [name, bus] of Object.entries(BUSES))
    yield ratioOf(await compare(full, "20x4", bus), { title: `${name}: a full frame of ASCII` });
  yield* unusual();
}

/** The milliseconds that `code` takes, once `before` has run. */
async function timeOnce(before, code) {
  const script = `${before} var start = getTime(); ${code} print((getTime() - start) * 1000);`;
  return Number((await onPico(script, { panel: "20x4" })).printed[0]);
}

/** Text beyond ASCII. */
async function* unusual() {
  for (const [name, text] of [
    ["a degree sign", "Flow 61._°C"],
    ["an umlaut", "Tür offen: _ s"],
  ]) {
    const frames = [1, 2, 3].map((digit) => ["Boiler", text.replace("_", digit)]);
    const title = `4-bit: one row of a 16x2, with ${name}`;
    yield ratioOf(await compare(frames, "16x2", BUSES["4-bit"]), { title, least: 2.3, target: 2.5 });
  }

  const readme = `var bar = require("CharLCD-widgets").bar; ${readmeUpdate(61.5)}`;
  const newGlyph = await timeOnce(readme, readmeUpdate(63));
  yield {
    title: "The README's example, when its bar needs a new glyph",
    value: newGlyph,
    unit: "ms",
    most: 40,
    target: 30,
  };
  yield { title: "A first page of Russian", value: await timeOnce("", `lcd.show(${literal(RUSSIAN)});`), unit: "ms" };

  const updates = timing([62.5, 63.5, 64.5, 65.5, 66.5, 70.5].map(readmeUpdate));
  const { printed } = await onPico(`var bar = require("CharLCD-widgets").bar; ${updates}`, { panel: "20x4" });
  yield { title: "Updating the README's example", value: Number(printed[0]), unit: "ms", most: 30 };

  const reordered = [RUSSIAN, [...RUSSIAN.slice(1), RUSSIAN[0]]];
  const russian = await timeFrames(reordered, { panel: "20x4", inexact: true });
  yield { title: "A page of Russian on ROM A00, reordered", value: russian, unit: "ms", most: 95 };
}

module.exports = { screens };
