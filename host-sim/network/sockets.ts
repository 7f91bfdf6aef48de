// Espruino's net, tls and http. A connection made with tls is not encrypted.
import { parseUrl } from "../language/url";
import { Connection } from "./connection";
import { LATENCY, textOf } from "./network";
import { NOT_FOUND, pageFor, usualPort } from "./web-server";
import type { Network, Server } from "./network";
import type { HttpRequest } from "./web-server";
import type { Machine } from "../board/machine";

const NO_RESPONSE = { code: -15, message: "no response" };

interface Target {
  host?: string;
  port?: number | string;
  protocol?: string;
  method?: string;
  path?: string;
  headers?: Record<string, unknown>;
}

function targetOf(given: unknown): Target & { host: string } {
  const target: Target = Object(parseUrl(given) ?? given);
  return { ...target, host: String(target.host ?? "127.0.0.1") };
}

function refuseIfClosed(isClosed: boolean): void {
  if (isClosed) throw new Error("This socket is closed");
}

function requireAdapter({ profile }: Machine): void {
  if (!profile.wifi) throw new Error("Not connected to the internet");
}

function connect(machine: Machine, network: Network, given: unknown, onConnect?: unknown): object {
  requireAdapter(machine);
  const { interpreter } = machine;
  const { host, port } = targetOf(given);
  const connection = new Connection(machine, network);
  const socket = connection.stream;
  const server = connection.open(host, Number(port)).at(-1);
  if (server && !server.accept) throw new Error(`${host} is a simulated web server, which only "http" can talk to`);
  const peer = server?.accept?.(connection);
  let isEnding = false;

  function write(data: unknown): boolean {
    refuseIfClosed(isEnding || !connection.isOpen);
    const bytes = Buffer.from(interpreter.text(data), "latin1");
    connection.later(() => (peer?.send(bytes), interpreter.emit(socket, "drain", socket)));
    return false;
  }

  function end(data?: unknown): void {
    if (data !== undefined) write(data);
    isEnding = true;
    connection.close();
  }

  connection.onClose = peer?.close;
  if (onConnect) interpreter.events.on.call(socket, "connect", onConnect);
  if (peer) connection.later(() => ["connect", "drain"].forEach((event) => interpreter.emit(socket, event, socket)));
  return Object.assign(socket, { write, end });
}

/** A server reads a body only if it is told how long that is, which Espruino leaves to the program. */
function requestOf({ interpreter }: Machine, target: Target, written: string): HttpRequest {
  const given = Object.entries({ host: target.host, ...target.headers });
  const headers = Object.fromEntries(
    given.map(([name, value]) => [name.toLowerCase(), textOf(interpreter.text(value))]),
  );
  const length = headers["transfer-encoding"] === "chunked" ? Infinity : Number(headers["content-length"] ?? 0);
  const [method, path] = [target.method, target.path].map((each) => textOf(interpreter.text(each)));
  return { method, path, headers, body: textOf(written.slice(0, length)) };
}

function request(machine: Machine, network: Network, given: unknown, onResponse?: unknown): { end(): void } {
  const { interpreter } = machine;
  const target = targetOf(given);
  const connection = new Connection(machine, network);
  let servers: Server[] | undefined;
  let written = "";
  let isEnded = false;

  /** It connects when it is first written to. */
  function write(data: unknown = ""): boolean {
    requireAdapter(machine);
    refuseIfClosed(isEnded);
    servers ??= connection.open(target.host, Number(target.port) || usualPort(target.protocol));
    written += interpreter.text(data);
    return false;
  }

  function answer(): void {
    const asked = requestOf(machine, target, written);
    const { status, headers, body, delay } = pageFor(servers!, asked.path)?.serve(asked) ?? NOT_FOUND;
    const head = { headers: interpreter.adopt({ ...headers }), httpVersion: "1.1", statusCode: String(status) };
    connection.later(
      () => {
        connection.whenBroken = undefined;
        Object.assign(connection.stream, head, { statusMessage: status === 200 ? "OK" : "" });
        interpreter.emit(connection.owner, "connect", connection.stream);
      },
      LATENCY + delay * 1e6,
    );
    connection.send(body);
    connection.close();
  }

  function end(data?: unknown): void {
    write(data);
    isEnded = true;
    connection.later(answer);
  }

  const owner = (connection.owner = interpreter.adopt({ write, end }));
  connection.whenBroken = NO_RESPONSE;
  if (onResponse) interpreter.events.on.call(owner, "connect", onResponse);
  return owner;
}

export function socketLibraries(machine: Machine, network: Network): Record<string, object> {
  const { interpreter } = machine;

  /** It listens, and nobody calls. */
  function createServer(): object {
    const listen = (): object => (requireAdapter(machine), server);
    const server: object = interpreter.adopt({ listen, close: () => undefined });
    return server;
  }

  function get(given: unknown, onResponse?: unknown): object {
    const made = request(machine, network, { ...targetOf(given), method: "GET" }, onResponse);
    made.end();
    return made;
  }

  return {
    net: interpreter.adopt({ connect: connect.bind(null, machine, network), createServer }),
    tls: interpreter.adopt({ connect: connect.bind(null, machine, network) }),
    http: interpreter.adopt({ get, request: request.bind(null, machine, network), createServer }),
  };
}
