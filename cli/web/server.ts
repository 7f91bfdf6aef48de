// Serves the live page. Its console runs code on this machine, so only the page itself may reach it.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { PACKAGE_ROOT } from "../../build/paths";
import { InputError } from "../../config/errors";
import { programFile, setupFrom } from "../project";
import { Session } from "./session";
import type { AddressInfo } from "node:net";
import type { SessionFlags } from "./session";

const LOOPBACK = "127.0.0.1";
const TICK_MS = 50;
const POLL_MS = 150;
const LONGEST_LINE = 1 << 16;

const ASSETS = new Map([
  ["/", { type: "text/html", file: "cli/web/page/index.html" }],
  ["/page.css", { type: "text/css", file: "cli/web/page/page.css" }],
  ["/page.js", { type: "text/javascript", file: "dist/page/page/page.js" }],
]);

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

async function readLine(request: http.IncomingMessage): Promise<string | undefined> {
  let line = "";
  for await (const piece of request.setEncoding("utf8")) if (line.length <= LONGEST_LINE) line += piece as string;
  return line.length > LONGEST_LINE ? undefined : line;
}

/** Polls, because editors replace a file rather than write to it, and a file may not exist yet. */
function rerunOnSave(session: Session): void {
  const watched = new Set<string>();
  let latest = Promise.resolve();
  function watchNewFiles(): void {
    for (const file of session.files) {
      if (watched.has(file)) continue;
      watched.add(file);
      fs.watchFile(file, { interval: POLL_MS }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs) latest = latest.then(() => session.restart()).then(watchNewFiles);
      });
    }
  }
  watchNewFiles();
}

/** Runs until the process is stopped. */
export async function serve(file: string | undefined, flags: SessionFlags, port: number): Promise<never> {
  const program = programFile(file, setupFrom(flags));
  if (!fs.existsSync(program)) throw new InputError(`${program}: no such file`);
  const session = new Session(file, flags);
  await session.restart();
  /** Each page that is listening, with what it was last sent. */
  const viewers = new Map<http.ServerResponse, string>();

  async function respond(request: http.IncomingMessage, response: http.ServerResponse): Promise<unknown> {
    const head = (status: number, type = "text/plain"): http.ServerResponse =>
      response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` });
    const asset = ASSETS.get(request.url ?? "");
    if (!isOwnPage(request)) return head(403).end("Only the viewer's own page may use it.");
    if (request.method === "GET" && asset)
      return head(200, asset.type).end(fs.readFileSync(path.join(PACKAGE_ROOT, asset.file)));
    if (request.method === "GET" && request.url === "/events")
      return viewers.set(
        head(200, "text/event-stream").on("close", () => viewers.delete(response)),
        "",
      );
    if (request.method !== "POST" || request.url !== "/line") return head(404).end("Not found.");
    const line = await readLine(request);
    if (line === undefined) return head(413).end("The line is too long.");
    session.evaluate(line);
    return head(204).end();
  }

  const server = http.createServer(
    (request, response) => void respond(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(port, LOOPBACK), "listening");
  rerunOnSave(session);
  setInterval(() => {
    session.advance(TICK_MS);
    const state = viewers.size ? JSON.stringify(session.state) : "";
    for (const [viewer, sent] of viewers) {
      if (sent === state || viewer.writableNeedDrain) continue;
      viewer.write(`data: ${state}\n\n`);
      viewers.set(viewer, state);
    }
  }, TICK_MS);
  console.log(`Live at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
  return new Promise(() => undefined);
}
