const NANOSECONDS: Record<string, number> = { s: 1e9, ms: 1e6, us: 1e3, ns: 1, ps: 1e-3, fs: 1e-6 };

/** A unit of time, by symbol or in words, in nanoseconds. */
export function timeUnit(name: string): number | undefined {
  const symbol = name
    .toLowerCase()
    .replace(/[µμ]|^micro/, "u")
    .replace(/^milli/, "m")
    .replace(/^nano/, "n")
    .replace(/^pico/, "p")
    .replace(/sec(ond)?s?$/, "s");
  return Object.hasOwn(NANOSECONDS, symbol) ? NANOSECONDS[symbol] : undefined;
}

/** The sample period, in nanoseconds, of a rate such as "500 kHz" or "1000000". */
export function periodOf(rate: string): number | undefined {
  const match = /^\s*(\d+(?:[.,]\d+)?)\s*([kmg]?)(?:hz)?\s*$/i.exec(rate);
  const hertz = match ? Number(match[1].replace(",", ".")) * 1000 ** " kmg".indexOf(match[2].toLowerCase() || " ") : 0;
  return hertz > 0 ? 1e9 / hertz : undefined;
}

/** The sample period that a comment states, in the words of sigrok's exports. */
export function statedPeriod(comment: string): number | undefined {
  const match = /(?:\bat|sample ?rate:?)\s+(\d+(?:[.,]\d+)?\s*[kmg]?hz)|sample ?rate:?\s+(\d+)/i.exec(comment);
  return match ? periodOf(match[1] ?? match[2]) : undefined;
}
