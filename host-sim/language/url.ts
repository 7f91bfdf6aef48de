import { decodeBytes } from "./conversions";

const ADDRESS = /^(?:([^/:]*:)\/\/)?([^/]*?)(?::(\d+))?(\/[^]*)?$/;

function parseQuery(query: string): Record<string, string> {
  const pairs = query.split("&").map((pair) => /^([^=]*)=?([^]*)$/.exec(pair)!.slice(1).map(decodeBytes));
  return Object.fromEntries(pairs.filter((pair) => pair.some(Boolean))) as Record<string, string>;
}

/** Espruino's url.parse, whose result is fit to be the options of an HTTP request. */
export function parseUrl(address: unknown, withQuery?: boolean): object | undefined {
  if (typeof address !== "string") return undefined;
  const [, protocol, host, port, path = "/"] = ADDRESS.exec(address)!;
  const [, pathname, query = null] = /^([^]*?)(?:\?([^?]*))?$/.exec(path)!;
  return {
    ...(protocol ? { protocol } : {}),
    method: "GET",
    host,
    path,
    pathname,
    search: query === null ? null : `?${query}`,
    port: Number(port) || null,
    query: withQuery && query !== null ? parseQuery(query) : query,
  };
}
