// Text that is not its own codes in the display's ROM.
import { MOST_BYTES } from "../support/letters";
import type { TextHolder } from "../text/types";

export function setForeign(holder: TextHolder, pattern: string): void {
  const expression = new RegExp((holder.foreign = pattern));
  // Bound, since looking a built-in method up costs half as much as running it.
  holder.isForeign = expression.test.bind(expression);
}

/**
 * For an image with no font. The slots show as ever, a control character is a space, and a letter that the image lacks
 * is a "?". The event is for the simulator, which names that letter.
 */
export function decodePlainly(this: TextHolder, text: string): string {
  const codes = romLetters[this.romName];
  return E.toString(text.substr(0, MOST_BYTES), "").replace(
    (this.sequences ||= new RegExp(this.foreign + "[\\x80-\\xbf]*", "g")),
    (bytes) =>
      codes[bytes] ||
      (bytes < "\b" ? bytes[0] : bytes < " " || bytes == "\x7f" ? " " : (E.emit("noLetter", bytes), "?")),
  );
}
