// Espruino's own UTF-8 decoder, for rows that are mostly not ASCII. It takes four times as long as one letter does in
// JavaScript, however many letters there are.
import { stringOf } from "../support/string-of";
import { JOINER } from "./types";
import type { Decoder } from "./types";

// It takes any byte for a continuation. So it first decodes the text's shape, in which each byte is replaced by one
// that stands for its kind. Whole sequences then come out as these two code points, and no others do.
const IRREGULAR = 0;
const PLAIN = 0x20;
const CONTINUATION = 0x81;
const FIRST_OF_TWO = 0xc4;
const FIRST_OF_THREE = 0xe1;
const WHOLE_TWO = 0x101;
const WHOLE_THREE = 0x1041;
/** The bytes from here on start an emoji. Being past the end of the tables, they are irregular. */
const TABLE_SIZE = 0xf0;

// And it looks up no code point below 256. So the first bytes C2 and C3 are turned into DE and DF, which raises those
// to U+0780 and on. A character is known by that key.
const RAISED = 0x700;
const FIRST_RAISED = 0x780;

/** Returns a function from bytes to codes. That gives nothing for a text which must be taken a character at a time. */
export function bulkDecoder(
  decoder: Decoder,
  codesOf: (decoder: Decoder, point: number, key?: number) => string,
): (text: string) => string | false {
  const bytesOf = E.toUint8Array;
  const mapInPlace = E.mapInPlace;
  const decodeUtf8 = E.decodeUTF8;
  const raised = new Uint8Array(TABLE_SIZE).map((_, byte) => byte);
  // Left irregular are control characters, accents that combine, and what could be an overlong sequence.
  const shapeOf = new Uint8Array(TABLE_SIZE)
    .fill(PLAIN, 0, 8)
    .fill(PLAIN, 0x20, 0x7f)
    .fill(CONTINUATION, 0x80, 0xc0)
    .fill(FIRST_OF_TWO, 0xc2, 0xde)
    .fill(IRREGULAR, 0xcc, 0xce)
    .fill(FIRST_OF_THREE, 0xe1);
  const whole: string[] = [];
  stringOf(raised)
    .substring(0x20, 0x7f)
    .replace(new RegExp(decoder.holder.foreign, "g"), (lacking) =>
      stringOf((shapeOf[lacking.charCodeAt(0)] = IRREGULAR)),
    );
  raised.set("\xde\xdf", 0xc2);
  whole[WHOLE_TWO] = whole[WHOLE_THREE] = "";

  function learn(key: number): string {
    if (key == JOINER) decoder.joined = true;
    return codesOf(decoder, key >> 7 == FIRST_RAISED >> 7 ? key - RAISED : key, key == JOINER ? undefined : key);
  }

  return (text) => {
    // Given more than one piece, this copies.
    const shapes = bytesOf(text, "");
    const bytes = bytesOf(text, "");
    mapInPlace(shapes, shapes, shapeOf);
    mapInPlace(bytes, bytes, raised);
    const codes = !decodeUtf8(stringOf(shapes), whole, "?").trim() && decodeUtf8(stringOf(bytes), decoder.known, learn);
    return !decoder.joined && codes;
  };
}
