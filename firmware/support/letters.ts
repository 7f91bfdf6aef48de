/** More bytes than this cannot matter to one row, even of joined emoji. */
export const MOST_BYTES = 400;

/** Tells the simulator of a letter, by its bytes or its code point, that the image has no entry for. */
export function reportMissing(letter: string | number): void {
  E.emit("noLetter", letter);
}
