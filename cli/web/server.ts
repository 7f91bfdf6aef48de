// Serves the live page. Its console runs code on this machine, so only the page itself may reach it.
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { PACKAGE_ROOT } from "../../build/paths";
import { InputError } from "../../config/errors";
import { programFile, setupFrom } from "../project";
import { parseAction } from "./actions";
import { Supervisor } from "./supervisor";
import type { AddressInfo } from "node:net";
import type { SessionFlags } from "./load";
import type { Action } from "./state";

const LOOPBACK = "127.0.0.1";
/** Above the ports that browsers refuse, and below those that systems hand out. */
const PORTS = { first: 20_000, count: 10_000, tried: 10 };
const LONGEST_POST = 1 << 16;
const SCRIPTS = "dist/page/page";

const HEADERS = {
  "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/** The Host check defeats a name that was pointed at loopback, and the Origin check any other page's request. */
function isOwnPage({ headers: { host, origin }, method, socket }: http.IncomingMessage): boolean {
  const ownHost = [LOOPBACK, "localhost"].some((name) => host === `${name}:${socket.localPort}`);
  return ownHost && (origin === `http://${host}` || (origin === undefined && method === "GET"));
}

function listAssets(): Map<string, { type: string; file: string }> {
  const scripts = fs.readdirSync(path.join(PACKAGE_ROOT, SCRIPTS));
  return new Map([
    ["/", { type: "text/html", file: "cli/web/page/index.html" }],
    ["/page.css", { type: "text/css", file: "cli/web/page/page.css" }],
    ...scripts.map((name) => [`/${name}`, { type: "text/javascript", file: `${SCRIPTS}/${name}` }] as const),
  ]);
}

/** What the body of a post to each route asks for. */
const POSTS = new Map<string | undefined, (body: string) => Action | undefined>([
  ["/line", (text) => ({ type: "line", text })],
  ["/action", parseAction],
]);

async function readBody(request: http.IncomingMessage): Promise<string | undefined> {
  let body = "";
  for await (const piece of request.setEncoding("utf8")) if (body.length <= LONGEST_POST) body += piece as string;
  return body.length > LONGEST_POST ? undefined : body;
}

/** A folder always gets the same port if that is free, so that a page which is still open finds the next server. */
function portsForFolder(): number[] {
  const offset = createHash("sha256").update(process.cwd()).digest().readUInt32BE() % PORTS.count;
  return [...Array.from({ length: PORTS.tried }, (_, next) => PORTS.first + offset + next), 0];
}

async function listen(server: http.Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (!others.length) throw error;
    await listen(server, others);
  }
}

/** Runs until the process is stopped. */
export async function serve(file: string | undefined, flags: SessionFlags, port?: number): Promise<never> {
  const program = programFile(file, setupFrom(flags));
  if (!fs.existsSync(program)) throw new InputError(`${program}: no such file`);
  const assets = listAssets();
  const server = http.createServer();
  await listen(server, port === undefined ? portsForFolder() : [port]);
  /** Each page that is listening, with what it was last sent. */
  const viewers = new Map<http.ServerResponse, string>();
  const supervisor = new Supervisor({ file, flags }, updateViewers);

  function updateViewers(): void {
    for (const [viewer, sent] of viewers) {
      if (sent === supervisor.state || viewer.writableNeedDrain) continue;
      viewer.write(`data: ${supervisor.state}\n\n`);
      viewers.set(viewer, supervisor.state);
    }
  }

  function addViewer(viewer: http.ServerResponse): void {
    viewers.set(viewer, "");
    viewer.on("drain", updateViewers).on("close", () => {
      viewers.delete(viewer);
      if (!viewers.size) supervisor.order({ type: "letGo" });
    });
    updateViewers();
  }

  async function respond(request: http.IncomingMessage, response: http.ServerResponse): Promise<unknown> {
    const head = (status: number, type = "text/plain"): http.ServerResponse =>
      response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` });
    const asset = assets.get(request.url ?? "");
    const actionFrom = POSTS.get(request.url);
    if (!isOwnPage(request)) return head(403).end("Only the viewer's own page may use it.");
    if (request.method === "GET" && asset)
      return head(200, asset.type).end(fs.readFileSync(path.join(PACKAGE_ROOT, asset.file)));
    if (request.method === "GET" && request.url === "/events") return addViewer(head(200, "text/event-stream"));
    if (request.method !== "POST" || !actionFrom) return head(404).end("Not found.");
    const body = await readBody(request);
    if (body === undefined) return head(413).end(`That is too long to send: the limit is ${LONGEST_POST / 1024} KB.`);
    const action = actionFrom(body);
    if (!action) return head(400).end("That is not an action.");
    supervisor.order(action);
    return head(204).end();
  }

  server.on("request", (request, response) => void respond(request, response).catch(() => response.destroy()));
  await supervisor.ready;
  console.log(`Live at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
  return new Promise(() => undefined);
}
