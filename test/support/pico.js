// Runs the real Pico firmware under the emulator, with the simulated display on its pins.
const { createSimulation } = require("espruino-charlcd/sim");
const { available, emulate } = require("./firmwares");
const { driverFiles } = require("../../dist/lib/build/image");
const { needsOf } = require("../../dist/lib/build/needs/needs");
const { openCode } = require("../../dist/lib/build/open-code");
const { inputPins } = require("../../dist/lib/config/input");

/** Plays the emulator's events into a simulation, whose own interpreter stays idle. */
class Probe {
  printed = [];

  constructor(simulation, onPrint) {
    this.simulation = simulation;
    this.onPrint = onPrint;
    const { wiring } = simulation.setup;
    this.openDrain = [wiring.scl, wiring.sda];
    this.i2c = [...simulation.board.i2cBuses.values()][0];
  }

  /** Returns the answer to a read. */
  event(line) {
    const [time, kind, subject, value] = line.split(" ");
    const { agenda, clock, pins } = this.simulation.board;
    // The firmware makes a pin an input for a few instructions whenever it sets its mode.
    if (this.released && !(kind === "mode" && subject === this.released.name))
      this.released.set("input_pullup", this.released.latch);
    this.released = undefined;
    clock.now = Number(time);
    agenda.catchUp();
    if (kind === "pin") pins.get(subject).set(pins.get(subject).mode, value === "1");
    if (kind === "mode" && value === "in") this.released = pins.get(subject);
    if (kind === "mode" && value === "out")
      pins.get(subject).set(this.openDrain.includes(subject) ? "opendrain_pullup" : "output", pins.get(subject).latch);
    if (kind === "i2c" && subject === "receive") return this.i2c.selected?.send?.(clock.now) ?? 0xff;
    if (kind === "i2c") this.i2cEvent(clock.now, subject);
    if (kind === "console") this.console(line.slice(line.indexOf("console") + 8));
    if (kind === "read")
      return Array.from({ length: 30 }, (_, pin) => pins.wires.get(subject + pin)?.level << pin).reduce(
        (a, b) => a | b,
      );
  }

  i2cEvent(time, what) {
    if (what === "start" || what === "stop") this.i2c[what]();
    else this.i2c.byte(time, Number(what));
  }

  console(text) {
    // The display's supply comes up with the script, not with the emulator.
    if (text.endsWith("@power")) return this.simulation.faults.brownOut();
    if (text.endsWith("@running")) return void Object.assign(this, { printed: [], isRunning: true });
    this.printed.push(text);
    // Before that comes the firmware's banner.
    if (this.isRunning) this.onPrint?.(text, this.simulation);
  }
}

/**
 * Runs `script` with the modules that `flash` would store and `files` in Storage, after connecting `lcd` unless `connect` is false.
 * `first` is typed before it.
 * Returns the simulation, with the console's lines as `printed`. Throws if the interpreter reported an error,
 * unless it `mayFail`. The run ends early once `until` returns true.
 */
async function onPico(
  script,
  {
    cpi = 1,
    clockRate = 1,
    lingerMs = 1,
    napMs,
    connect = true,
    files = [],
    modules,
    first = "",
    onPrint,
    changes,
    until,
    mayFail,
    ...options
  } = {},
) {
  const simulation = createSimulation(options);
  const main = `print("@running");print("@power");${connect ? `global.lcd=${openCode(simulation.setup)};` : ""}\n${script}`;
  const stored = [...(modules ?? driverFiles(needsOf(simulation.setup, `function main(){${main}\n}`))), ...files];
  const flags = ["--ask", "--cpi", cpi, "--clock-rate", clockRate, "--limit-ms", 120000, "--linger-ms", lingerMs];
  if (napMs) flags.push("--nap-ms", napMs);
  const probe = new Probe(simulation, onPrint);
  await emulate(
    `echo(0);\n${first}\nfunction main(){\n${main}\n}\nmain();\n`,
    { files: stored, flags, changes, board: simulation.setup.board },
    (line) => {
      const answer = probe.event(line);
      return until?.() ? false : answer;
    },
  );
  if (!mayFail && probe.printed.some((text) => /Uncaught|ERROR/.test(text))) throw new Error(probe.printed.join("\n"));
  return Object.assign(simulation, { printed: probe.printed });
}

/** What a hand does to the pins of `input` in `act(sim)`, as `changes` for `onPico`. They start at `print("!changes")`. */
function changesOf(input, act) {
  const simulation = createSimulation({ input, wiring: { bus: "i2c" } });
  const { agenda, pins } = simulation.board;
  const changes = [];
  for (const [, name] of inputPins(input)) {
    const wire = pins.get(name);
    const note = (level) => changes.push(`${Math.round(agenda.now) + 1} ${name} ${level}`);
    wire.listeners.push(() => note(Number(wire.outside?.() ?? true)));
    Object.defineProperty(wire, "analog", { set: note });
    wire.mode = "input_pullup";
  }
  act(simulation);
  return changes;
}

module.exports = { available, changesOf, onPico };
