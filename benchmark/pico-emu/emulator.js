// Compiles pico-emu.c and runs it. ESPRUINO_PICO_ELF names the firmware image.
const { execFileSync, spawn } = require("node:child_process");
const { createHash, randomUUID } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const readline = require("node:readline");

const { ESPRUINO_PICO_ELF } = process.env;
const SOURCE = path.join(__dirname, "pico-emu.c");
const BUILT = path.join(__dirname, "../../dist/emulator");
const NAME_BYTES = 28;

function executable() {
  const file = path.join(BUILT, createHash("sha1").update(fs.readFileSync(SOURCE)).digest("hex"));
  if (!fs.existsSync(file)) {
    const unfinished = path.join(BUILT, randomUUID());
    fs.mkdirSync(BUILT, { recursive: true });
    execFileSync("cc", ["-O2", "-w", "-o", unfinished, SOURCE, "-lunicorn"]);
    fs.renameSync(unfinished, file);
  }
  return file;
}

/** Files as Storage lays them out: each has its length, its name and its bytes, and fills whole words. */
function storageImage(files) {
  return Buffer.concat(
    [...new Map(files)].map(([name, text]) => {
      const entry = Buffer.alloc(4 + NAME_BYTES + Math.ceil(text.length / 4) * 4, 0xff);
      entry.writeUInt32LE(text.length);
      entry.write(name.padEnd(NAME_BYTES, "\0") + text, 4, "latin1");
      return entry;
    }),
  );
}

/**
 * Types `script` into a board that has `files` (pairs of a name and a string of bytes) in its Storage.
 * `changes` are the lines of the --changes file.
 * `onEvent` gets each line of the trace. It returns the answer to a read, or false to end the run.
 */
async function emulate(script, { files = [], flags = [], changes = [] }, onEvent) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "charlcd-pico-"));
  const [storage, typed, outside] = ["storage", "script", "changes"].map((name) => path.join(folder, name));
  fs.writeFileSync(storage, storageImage(files));
  fs.writeFileSync(typed, script);
  fs.writeFileSync(outside, changes.join("\n"));
  const options = [...flags, "--changes", outside, "--storage", storage, ESPRUINO_PICO_ELF, typed].map(String);
  const child = spawn(executable(), options, { stdio: ["pipe", "pipe", "inherit"] });
  try {
    for await (const line of readline.createInterface({ input: child.stdout.setEncoding("latin1") })) {
      const answer = onEvent(line);
      if (answer === false) break;
      if (answer !== undefined) child.stdin.write(`${answer}\n`);
    }
  } finally {
    child.kill();
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { available: Boolean(ESPRUINO_PICO_ELF), emulate };
