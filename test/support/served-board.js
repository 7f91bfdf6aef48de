const { once } = require("node:events");
const net = require("node:net");
const { createSimulation } = require("espruino-charlcd/sim");
const { BoardConsole } = require("../../dist/lib/host-sim/board/console");

const servers = [];
afterEach("close the served boards", () => servers.splice(0).forEach((server) => server.close()));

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
  served.cutPower = () => {
    served.faults.brownOut();
    served.board.boot();
  };
  return served;
}

module.exports = { listen, serveBoard };
