// Runs a program on the real Pico firmware, under an emulator, from Storage as `charlcd flash` leaves it.
const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const readline = require("node:readline");
const { BOOT_FILE, programImage } = require("../../../dist/lib/build/image");
const { resolveSetup } = require("../../../dist/lib/config/validate");
const { folderWith } = require("../../support/command");
const { RUN_MS, SAY, UNCAUGHT, answerOf } = require("./answer");

const { PICO_EMU, ESPRUINO_PICO_ELF } = process.env;
const hasBoard = Boolean(PICO_EMU && ESPRUINO_PICO_ELF);
const CHUNK = 384;
const END = "@end";
let emulator;

function compiledEmulator() {
  if (!emulator) {
    emulator = path.join(folderWith(), "emulator");
    execFileSync("cc", ["-O2", "-w", "-o", emulator, path.join(PICO_EMU, "pico-emu.c"), "-lunicorn"]);
  }
  return emulator;
}

function storing([name, text]) {
  let code = "";
  for (let at = 0; at < text.length; at += CHUNK)
    code += `require("Storage").write("${name}",atob("${btoa(text.slice(at, at + CHUNK))}"),${at},${text.length});\n`;
  return code;
}

/** What is typed into the board's console to store a program and start it. */
async function scriptFor(program) {
  const { files } = await programImage(resolveSetup({ board: "pico" }), program);
  const usesDisplay = program.usesLcd || program.requires.some((name) => files.has(name));
  const stored = [[".boot0", SAY], ...(usesDisplay ? files : [[BOOT_FILE, files.get(BOOT_FILE)]])];
  // An idle emulator is slower than a board, so this says when the program's own timers have run out.
  const watch = `(function(until){setTimeout(function look(){
    if (getTime() < until && Object.keys(global["\\xff"].timers).length > 1) setTimeout(look, 5); else print("${END}");
  }, 5)})(getTime() + ${RUN_MS / 1000})`;
  // The emulator types 32 characters at a time, and the blanks keep the watch from arriving before the restart.
  return `echo(0);\n${stored.map(storing).join("")}load();\n${" ".repeat(64)}\n${watch};\n`;
}

/** Returns the answer, and all that the board printed. Each program has an emulator, and so a Storage, of its own. */
async function runScript(script) {
  const file = path.join(folderWith(), "script.js");
  fs.writeFileSync(file, script);
  const flags = ["--limit-ms", 15000, "--linger-ms", RUN_MS + 20, ESPRUINO_PICO_ELF, file].map(String);
  // A pipe would hold the last lines back until the emulator had ended by itself.
  const child = spawn("stdbuf", ["-oL", compiledEmulator(), ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  const printed = [];
  for await (const event of readline.createInterface({ input: child.stdout.setEncoding("latin1") })) {
    const [, line] = /^\d+ console (.*)/s.exec(event) ?? [];
    if (line === END) break;
    if (line !== undefined) printed.push(line);
  }
  child.kill();
  const failure = printed.findIndex((line) => line.startsWith(UNCAUGHT));
  return { answer: answerOf(failure < 0 ? printed : [...printed.slice(0, failure), UNCAUGHT]), printed };
}

const onBoard = async (program) => runScript(await scriptFor(program));

module.exports = { hasBoard, onBoard, runScript, scriptFor };
