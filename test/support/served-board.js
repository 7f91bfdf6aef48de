const { once } = require("node:events");
const net = require("node:net");
const { createSimulation } = require("espruino-charlcd/sim");
const { commands } = require("../../dist/lib/cli/command-line");
const { BoardError } = require("../../dist/lib/cli/link/errors");
const { BoardConsole } = require("../../dist/lib/host-sim/board/console");
const { afterEachTest } = require("./hooks");

const servers = [];
afterEachTest(() => servers.splice(0).forEach((server) => server.close()));

/** Listens on loopback, and returns the port as `charlcd` takes it. */
async function listen(onConnection) {
  const server = net.createServer((socket) =>
    onConnection(
      socket
        .on("error", () => undefined)
        .setEncoding("latin1")
        .setNoDelay(),
    ),
  );
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `tcp://127.0.0.1:${server.address().port}`;
}

/** A simulated board with empty Storage behind a TCP port. Its `tamper` may change what it is sent. */
async function serveBoard(options) {
  const served = createSimulation(options);
  let client;
  served.files = served.board.storage.files;
  served.files.clear();
  served.console = new BoardConsole(served.board, (text) => client?.write(text, "latin1"));
  served.port = await listen((socket) => {
    client = socket;
    socket.on("data", (text) => served.console.type(served.tamper?.(text, socket) ?? text));
  });
  /** As on USB, the connection drops with the power. */
  served.cutBeforeWrite = (write) => {
    served.board.onPowerUp.push(() => cut.happened && !cut.seen && ((cut.seen = true), client.destroy()));
    const cut = served.board.storage.cutPowerBeforeWrite(write);
    return cut;
  };
  served.cutPower = () => {
    served.faults.brownOut();
    served.board.boot();
  };
  return served;
}

/** Runs a command in this process, which is quicker than starting one. Its config must be in `cwd`. */
async function command(args, { cwd }) {
  const result = { status: 0, stdout: "", stderr: "" };
  const [before, { log, error }] = [process.cwd(), console];
  console.log = (line) => (result.stdout += `${line}\n`);
  console.error = (line) => (result.stderr += `${line}\n`);
  process.chdir(cwd);
  try {
    await commands().parseAsync(args, { from: "user" });
    result.status = process.exitCode;
  } catch (thrown) {
    if (!(thrown instanceof BoardError)) throw thrown;
    Object.assign(result, { status: 1, stderr: `${result.stderr}error: ${thrown.message}\n` });
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    Object.assign(console, { log, error });
  }
  return result;
}

module.exports = { command, listen, serveBoard };
