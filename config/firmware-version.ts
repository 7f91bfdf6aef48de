// Espruino's versions, such as "2v29", as numbers that can be compared: 229.

/** Before this one, automatic glyphs come out wrong. */
export const OLDEST_VERSION = 213;

/** A build between two releases, such as "2v29.57", counts as the earlier. */
export function versionNumber(text: string): number | undefined {
  const match = /^(\d+)v(\d\d)(?!\d)/i.exec(text);
  return match ? Number(match[1] + match[2]) : undefined;
}

export function versionName(version: number): string {
  return String(version).replace(/\d\d$/, "v$&");
}

/** What the modules and the flashing need, and builds for small boards leave out. */
export const NEEDED_BUILT_INS = ["RegExp", "shiftOut", "E.decodeUTF8", "E.CRC32"];
