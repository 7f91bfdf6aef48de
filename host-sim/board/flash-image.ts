// Storage as it lies in flash: each file is a header, with its length and name, and then its bytes up to a whole word.

export const WORD = 4;
export const LONGEST_NAME = 28;
export const HEADER_BYTES = WORD + LONGEST_NAME;
export const ERASED = "\xff";

/** A file that has been erased or replaced has no name. It keeps its room until the next compaction. */
export interface Entry {
  name?: string;
  bytes: string;
}

export const spaceFor = (length: number): number => HEADER_BYTES + Math.ceil(length / WORD) * WORD;

export const spaceOf = (entries: Entry[]): number =>
  entries.reduce((sum, { bytes }) => sum + spaceFor(bytes.length), 0);

export function imageOf(entries: Entry[], capacity: number): Buffer {
  const image = Buffer.alloc(capacity, 0xff);
  let at = 0;
  for (const { name = "", bytes } of entries) {
    image.writeUInt32LE(bytes.length, at);
    image.write(name.padEnd(LONGEST_NAME, "\0") + bytes, at + WORD, "latin1");
    at += spaceFor(bytes.length);
  }
  return image;
}

/**
 * What a board finds in `image` as it starts. Where a page has no more headers, it tries the start of the next.
 * If the search ends on anything but erased flash, Storage is corrupt, and the board erases it all.
 */
export function entriesIn(image: Buffer, pageBytes: number): Entry[] {
  const lengthAt = (at: number): number => image.readUIntLE(at, 3);
  const isHeader = (at: number): boolean =>
    at + HEADER_BYTES <= image.length && lengthAt(at) > 0 && at + HEADER_BYTES + lengthAt(at) <= image.length;
  const entries: Entry[] = [];
  let at = 0;
  while (isHeader(at)) {
    const [name] = image.toString("latin1", at + WORD, at + HEADER_BYTES).split("\0");
    const bytes = image.toString("latin1", at + HEADER_BYTES, at + HEADER_BYTES + lengthAt(at));
    entries.push(name && !entries.some((entry) => entry.name === name) ? { name, bytes } : { bytes });
    at += spaceFor(bytes.length);
    if (!isHeader(at)) at = (Math.floor(at / pageBytes) + 1) * pageBytes;
  }
  return image.subarray(at, at + HEADER_BYTES).every((byte) => byte === 0xff) ? entries : [];
}
