const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { describeWith, isInstalled, start } = require("./command");
const { compiled, cutting } = require("./power-cut");
const { listen } = require("./served-board");

/** Starts the interpreter in a folder, which holds its Storage, behind a pty or a TCP port on loopback. `cut` is as for `cutting`. */
async function powerUp(cwd, kind, { executable = process.env.ESPRUINO_LINUX, ...cut } = {}) {
  const link = path.join(cwd, kind);
  fs.rmSync(link, { force: true });
  const near = kind === "pty" ? `PTY,link=${link},raw,echo=0` : `UNIX-LISTEN:${link}`;
  const { LD_PRELOAD: cutter = "", ...env } = cutting(cut);
  // Only the interpreter gets them, and not socat.
  const far = `EXEC:env LD_PRELOAD=${compiled("take-turns")}\\:${cutter} ${executable},pty,raw,echo=0`;
  const board = start("socat", ["-d", "-d", near, far], { cwd, detached: true, env });
  await board.until(/listening on|starting data transfer/);
  // It takes a hang-up for Ctrl-C, and so outlives its terminal.
  const off = () => (
    board.child.exitCode ?? board.child.signalCode ?? process.kill(-board.child.pid, "SIGKILL"),
    board.ended
  );
  if (kind === "pty") return { port: link, off };
  const wire = net.connect(link);
  let client;
  wire.on("data", (bytes) => client?.write(bytes));
  wire.on("error", () => undefined).on("close", () => client?.destroy());
  // It drops what is typed before its banner.
  await once(wire, "data");
  return { port: await listen((socket) => (client = socket).on("data", (text) => wire.write(text, "latin1"))), off };
}

const describeOnLinux = (title, suite, variable = "ESPRUINO_LINUX") =>
  describeWith(process.env[variable] && ["socat", "cc"].every(isInstalled), `${variable}, socat and cc`, title, suite);

module.exports = { describeOnLinux, powerUp };
