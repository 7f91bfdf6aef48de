// Runs the real Pico firmware under an emulator, with the simulated display on its pins.
// PICO_EMU is the emulator's folder, and ESPRUINO_PICO_ELF the firmware image.
const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const readline = require("node:readline");
const { createSimulation } = require("espruino-charlcd/sim");
const { connectCode } = require("../../dist/lib/config/connect-code");

const { PICO_EMU, ESPRUINO_PICO_ELF } = process.env;
const available = Boolean(PICO_EMU && ESPRUINO_PICO_ELF);
const CHUNK = 384;
let folder;

function scratch() {
  if (!folder) {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "charlcd-pico-"));
    process.on("exit", () => fs.rmSync(folder, { recursive: true }));
    execFileSync("cc", [
      "-O2",
      "-w",
      "-o",
      path.join(folder, "emulator"),
      path.join(PICO_EMU, "pico-emu.c"),
      "-lunicorn",
    ]);
  }
  return folder;
}

function storeCode(files) {
  let code = "";
  for (const [name, text] of files) {
    for (let at = 0; at < text.length; at += CHUNK)
      code += `require("Storage").write("${name}",atob("${btoa(text.slice(at, at + CHUNK))}"),${at},${text.length});\n`;
  }
  return code;
}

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
    const { clock, pins } = this.simulation.board;
    // The firmware makes a pin an input for a few instructions whenever it sets its mode.
    if (this.released && !(kind === "mode" && subject === this.released.name))
      this.released.set("input_pullup", this.released.latch);
    this.released = undefined;
    clock.now = Number(time);
    if (kind === "pin") pins.get(subject).set(pins.get(subject).mode, value === "1");
    if (kind === "mode" && value === "in") this.released = pins.get(subject);
    if (kind === "mode" && value === "out")
      pins.get(subject).set(this.openDrain.includes(subject) ? "opendrain_pullup" : "output", pins.get(subject).latch);
    if (kind === "i2c") this.i2cEvent(clock.now, subject);
    if (kind === "console") this.console(line.slice(line.indexOf("console") + 8));
    if (kind === "read")
      return Array.from({ length: 16 }, (_, pin) => pins.wires.get(subject + pin)?.level << pin).reduce(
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
    if (text.endsWith("@running")) return void (this.printed.length = 0);
    this.printed.push(text);
    this.onPrint?.(text, this.simulation);
  }
}

/**
 * Runs `script` with the modules and `files` in Storage, after connecting `lcd` unless `connect` is false.
 * Returns the simulation, with the console's lines as `printed`. Throws if the interpreter reported an error.
 */
async function onPico(
  script,
  { cpi = 1, lingerMs = 1, connect = true, files = [], modules, onPrint, ...options } = {},
) {
  const simulation = createSimulation(options);
  const stored = [...(modules ?? simulation.board.storage.files), ...files];
  const main = `print("@running");print("@power");${connect ? `global.lcd=${connectCode(simulation.setup)};` : ""}\n${script}`;
  const file = path.join(scratch(), `${crypto.randomUUID()}.js`);
  fs.writeFileSync(file, `echo(0);\n${storeCode(stored)}function main(){\n${main}\n}\nmain();\n`);

  const flags = ["--ask", "--cpi", cpi, "--limit-ms", 120000, "--linger-ms", lingerMs, ESPRUINO_PICO_ELF, file];
  const emulator = spawn(path.join(folder, "emulator"), flags.map(String), { stdio: ["pipe", "pipe", "inherit"] });
  const probe = new Probe(simulation, onPrint);
  for await (const line of readline.createInterface({ input: emulator.stdout.setEncoding("latin1") })) {
    const answer = probe.event(line);
    if (answer !== undefined) emulator.stdin.write(`${answer}\n`);
  }
  if (probe.printed.some((text) => /Uncaught|ERROR/.test(text))) throw new Error(probe.printed.join("\n"));
  return Object.assign(simulation, { printed: probe.printed });
}

module.exports = { available, onPico };
