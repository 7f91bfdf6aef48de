// Any text at all, a character at a time: Latin-1, broken UTF-8, accents that combine, emoji, and ASCII that is not its own code.
import { compose } from "./font";
import { keyOf } from "./keys";
import { firstCharacter } from "./utf8";

/** Leaves one character of those that a zero-width joiner binds, and of a flag's two letters. */
function joinEmoji(text: string): string {
  return text.replace(/\xe2\x80\x8d[\xe2\xf0][\x80-\xbf]*/g, "").replace(/\xf0\x9f\x87.\xf0\x9f\x87./g, "?");
}

export function decodeIrregular(bytes: string, foreign: string, codesFor: (key: number) => string): string {
  const sequences = new RegExp("[A-z]\\xcc[\\x80-\\xbf]|" + foreign + "[\\x80-\\xbf]*", "g");
  return joinEmoji(bytes).replace(sequences, (sequence) => {
    if (sequence.charCodeAt(1) == 0xcc) return codesFor(keyOf(compose(sequence.charCodeAt(0), sequence.charCodeAt(2))));
    let codes = "";
    for (let at = 0, character; at < sequence.length; at += character[1]) {
      character = firstCharacter(sequence.substr(at, 4));
      codes += codesFor(keyOf(character[0]));
    }
    return codes;
  });
}
