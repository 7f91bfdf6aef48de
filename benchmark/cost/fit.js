// `node benchmark/cost/fit.js [--write]`: fits the simulator's prices to the emulated Pico, and shows the worst samples.
const fs = require("node:fs");
const path = require("node:path");
const { pretokenise } = require("../../dist/lib/build/tokens");
const { STACK, TIME } = require("../../dist/lib/host-sim/cost/prices");
const { inSimulator, onBoard } = require("./runs");
const { NESTINGS, SAMPLES, SETUP } = require("./samples");

const PRICES = path.join(__dirname, "../../host-sim/cost/prices.ts");
const SHOWN = Number(process.env.SHOWN ?? 8);
const REPEATS = 2;
const EVENTS = 20;

/** The plain samples run with this many more globals than the pretokenised ones, and all searches pass those. */
const MORE_GLOBALS = `var ${Array.from({ length: 80 }, (_, index) => `v${index}`)};`;

/** Each sample runs once untimed, since the first use of a built-in class makes it. The first is empty, for comparison. */
const timed = `${SETUP}[${["", ...SAMPLES].map((body) => `function(){;${`${body};`.repeat(REPEATS)}}`)}]
.forEach(function(f){f();print("<");f();print(">")});`;
const chain = `var n=0,e={};e.on("go",function(){++n>${EVENTS}?print(">"):e.emit("go")});setTimeout(function(){print("<");e.emit("go")},1);`;

const TIMING = {
  prices: TIME,
  titles: [...SAMPLES.map((body) => `${body} (pretokenised)`), ...SAMPLES, "a chain of events"],
  files: (mark) => [
    ["packed", pretokenise(`exports=void 0;exports={};${timed}`, 229) + mark],
    [".boot0", 'require("packed")'],
    [".bootcde", `${MORE_GLOBALS}${timed}${chain}${mark}`],
  ],
  read(lines) {
    const times = lines.flatMap(({ text, time }, index) => (text === ">" ? time - lines[index - 1].time : []));
    const halves = [0, 1].map(() => times.splice(0, SAMPLES.length + 1));
    return [...halves.flatMap(([empty, ...rest]) => rest.map((time) => time - empty)), ...times];
  },
};

const nested = `${SETUP}function f(){print("!stack")}var all=[f,${NESTINGS.map((body) => `function(){${body}}`)}];
for(var i=0;i<all.length;i++)all[i]();`;

const NESTING = {
  prices: STACK,
  titles: NESTINGS,
  files: (mark) => [[".bootcde", nested + mark]],
  read(lines) {
    const [direct, ...rest] = lines.filter(({ text }) => text === "!stack").map(({ stack }) => stack);
    return rest.map((stack) => stack - direct);
  },
};

const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);

/** The amounts of `columns`, none below zero, that come nearest to `target`. Each is improved in turn. */
function leastSquares(columns, target) {
  const products = columns.map((a) => columns.map((b) => dot(a, b)));
  const wanted = columns.map((column) => dot(column, target));
  const amounts = columns.map(() => 0);
  for (let round = 0; round < 5000; round++)
    products.forEach((row, index) => {
      amounts[index] = Math.max(amounts[index] + (wanted[index] - dot(row, amounts)) / row[index] || 0, 0);
    });
  return amounts;
}

/** Every prediction is a sum of prices, so raising one shows how often each sample pays it. */
async function fit({ prices, titles, files, read }) {
  const real = read(await onBoard(files(""), 100));
  // The simulator keeps what it has worked out for a piece of code, so each run gets a comment of its own.
  const predict = (mark) => read(inSimulator(files(`\n//${mark}`), 100));
  const [names, before] = [Object.keys(prices), predict("before")];
  const columns = names.map((name) => {
    const step = prices === TIME ? 10000 : 10;
    prices[name] += step;
    const raised = predict(name);
    prices[name] -= step;
    return raised.map((value, row) => (value - before[row]) / step / real[row]);
  });
  const rest = real.map((value, row) =>
    names.reduce((sum, name, index) => sum + prices[name] * columns[index][row], 1 - before[row] / value),
  );
  leastSquares(columns, rest).forEach(
    (amount, index) => (prices[names[index]] = Number(Math.round(amount).toPrecision(3))),
  );

  const ratios = predict("after").map((value, row) => ({ ratio: value / real[row], row }));
  const error = ({ ratio }) => Math.abs(Math.log(ratio));
  ratios.sort((a, b) => error(b) - error(a));
  console.log(
    `${ratios.length} samples; half are within a factor of ${Math.exp(error(ratios[ratios.length >> 1])).toFixed(2)}. The worst:`,
  );
  for (const { ratio, row } of ratios.slice(0, SHOWN))
    console.log(`  ${ratio.toFixed(2)} of ${real[row]}  ${titles[row]}`);
}

async function main() {
  await fit(TIMING);
  await fit(NESTING);
  const prices = { ...TIME, ...STACK };
  const text = fs.readFileSync(PRICES, "utf8").replace(/(\w+): \d+,/g, (_, name) => `${name}: ${prices[name]},`);
  if (process.argv.includes("--write")) fs.writeFileSync(PRICES, text);
  else console.log(prices);
}

main();
