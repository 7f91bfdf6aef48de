/** Storage keeps a header before each file, and starts each on a word. */
const HEADER_BYTES = 32;

/** The room that files of these lengths take. */
export function roomFor(files: { length: number }[]): number {
  return files.reduce((sum, { length }) => sum + HEADER_BYTES + Math.ceil(length / 4) * 4, 0);
}
