// `npm run bench [SECTION...]`: the figures of docs/performance.md, on the real Pico firmware under the emulator.
// It fails if one is on the wrong side of its limit.
const { available } = require("../test/support/pico");

/**
 * Each yields figures: a `title`, a `value` and its `unit`, and perhaps `least`, `most` and a `note`.
 * One that falls short of what we want has that as its `target`, and its limit only keeps it from getting worse.
 */
const SECTIONS = {
  ...require("./screens"),
  ...require("./footprint"),
  ...require("./buses"),
  ...require("./input"),
  ...require("./backpacks"),
  ...require("./controllers"),
  ...require("./menu"),
  ...require("./devices"),
  ...require("./rp2040"),
};

function describe({ title, value, unit, least, most, target, note }) {
  const limit = least === undefined ? (most === undefined ? "" : `at most ${most}`) : `at least ${least}`;
  const number = Number.isInteger(value) ? String(value) : value.toFixed(2);
  return `${title.padEnd(64)} ${number.padStart(7)} ${unit.padEnd(6)} ${[limit, target && `short of ${target}`, note].filter(Boolean).join("; ")}`.trimEnd();
}

async function main(names) {
  if (!available) throw new Error("Set ESPRUINO_PICO_ELF; docs/architecture.md says what it is.");
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`There is no section ${unknown}, only ${Object.keys(SECTIONS).join(", ")}.`);
  const missed = [];
  for (const name of names.length ? names : Object.keys(SECTIONS)) {
    for await (const figure of SECTIONS[name]()) {
      const { value, least = -Infinity, most = Infinity } = figure;
      console.log(describe(figure));
      if (!(value >= least && value <= most)) missed.push(figure.title);
    }
    console.log();
  }
  if (missed.length) throw new Error(`Beyond the limit:\n  ${missed.join("\n  ")}`);
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
