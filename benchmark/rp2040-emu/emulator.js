// The Raspberry Pi Pico's firmware behind the interface of pico-emu/emulator.js.
const { Rp2040, available } = require("./board");
const { traceWires } = require("./wires");

const OWN_NAMES = Array.from({ length: 30 }, (_, number) => `D${number}`);

/** An Espruino Pico's name for each pin number, chosen so that its I2C buses and analog pins are such pins here too. */
const PICO_NAMES = "A4 A5 B4 B5 B9 B8 A10 - B7 B6 B3 B10 - - - - A6 A7 A8 B1 B13 B14 B15 - - - A0 A1 A2 A3"
  .split(" ")
  .map((name) => (name === "-" ? undefined : name));

/** Boot code that gives the firmware those names, as globals and as strings for `Pin`. */
const NAMING = `var ${PICO_NAMES.flatMap((name, number) => (name ? `${name}=D${number}` : []))};
  (function(own){global.Pin=function(pin){return own(typeof pin=="string"&&global[pin]||pin)}})(Pin);`;

/**
 * As pico-emu's `emulate`. With `asPico` it takes scripts that were written for an Espruino Pico's pins.
 * `--cpi` stretches the Cortex-M0+'s own cycles.
 */
async function emulate(script, { files = [], flags = [], changes = [], asPico }, onEvent) {
  const flag = (name, usual) => (flags.includes(name) ? Number(flags[flags.indexOf(name) + 1]) : usual);
  const naming = asPico ? [[".boot3", NAMING]] : [];
  // A board whose clock is fast does everything sooner.
  const clockRate = flag("--clock-rate", 1);
  const board = new Rp2040(naming, { slowness: flag("--cpi", 1) * clockRate });
  let isStopped = false;
  const tell = (event) => {
    const answer = isStopped ? undefined : onEvent(`${Math.round(board.clock.nanos / clockRate)} ${event}`);
    isStopped ||= answer === false;
    return answer;
  };
  const setPin = traceWires(board, asPico ? PICO_NAMES : OWN_NAMES, tell);
  board.onLine = (line) => {
    tell(`console ${line}`);
    if (line !== "!changes") return;
    for (const [at, name, level] of changes.map((change) => change.split(" ")))
      board.after(Number(at), () => setPin(name, Number(level)));
  };

  const runUntil = (isDone) => board.run(flag("--limit-ms", 5000) - board.ms, () => isStopped || isDone());
  // As under pico-emu, the files arrive after power-up, and their boot code waits for the script's `load()`.
  runUntil(() => board.isPortOpen);
  board.store([...naming, ...files]);
  board.type(script);
  runUntil(() => board.hasHeardAll);
  board.run(20, () => isStopped);
  board.closePort();
  runUntil(() => board.isAsleep);
  board.run(flag("--linger-ms", 200), () => isStopped);
  tell(`end ${runUntil(() => board.isAsleep) ? "idle" : "limit"}`);
}

module.exports = { available, emulate };
