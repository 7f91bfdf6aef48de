// A test's answers to the board's HTTP requests.
import { Server, bytesOf } from "./network";

export interface HttpRequest {
  method: string;
  /** With the query. */
  path: string;
  /** By their names in lower case. */
  headers: Record<string, string>;
  body: string;
}

/** Text, bytes, anything else as JSON, or a function that gives one of those. */
export type HttpAnswer = ((request: HttpRequest) => unknown) | string | number | object;

export interface HttpResponse {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** In milliseconds. */
  delay: number;
}

export const NOT_FOUND: HttpResponse = { status: 404, headers: { "Content-Length": "0" }, body: Buffer.of(), delay: 0 };

export const usualPort = (protocol: unknown): number => (protocol === "https:" ? 443 : 80);

/** One address of a web server. */
export class WebPage extends Server {
  status = 200;
  /** How long the server thinks, in milliseconds. */
  delay = 0;
  readonly requests: HttpRequest[] = [];
  /** None if it answers for the whole host. */
  readonly path?: string;

  constructor(
    address: string,
    public answer: HttpAnswer,
  ) {
    if (!/^https?:\/\/[^/]/.test(address) || !URL.canParse(address))
      throw new RangeError(`a page's address is like "http://weather.test/now", not "${address}"`);
    const { protocol, hostname, port, pathname } = new URL(address);
    super(hostname, Number(port) || usualPort(protocol));
    if (pathname !== "/") this.path = pathname;
  }

  serve(request: HttpRequest): HttpResponse {
    this.requests.push(request);
    const content = typeof this.answer === "function" ? this.answer(request) : this.answer;
    const body = bytesOf(content);
    const isJson = typeof content !== "string" && !(content instanceof Uint8Array);
    const headers = { "Content-Type": isJson ? "application/json" : "text/plain", "Content-Length": `${body.length}` };
    return { status: this.status, headers, body, delay: this.delay };
  }
}

/** The latest page with this very path, or else the latest for the whole host. */
export function pageFor(servers: Server[], path: string): WebPage | undefined {
  const pages = servers.filter((server) => server instanceof WebPage).reverse();
  return pages.find((page) => page.path === path.split("?")[0]) ?? pages.find((page) => !page.path);
}
