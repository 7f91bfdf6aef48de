// Text to ROM codes. A character costs statements once; after that Espruino's own UTF-8 decoder looks it up.
import { stringOf } from "../support/string-of";
import { unload } from "../support/unload";
import { draw } from "./font";
import { decodeIrregular } from "./irregular";
import { pointOf } from "./keys";
import { IRREGULAR, PLACEHOLDER } from "./types";
import type { Cell, Decoder, Glyph, TextHolder } from "./types";

/** More bytes than this cannot matter to one row, even of joined emoji. */
const MOST_BYTES = 400;
/** Characters whose cells are remembered before starting afresh. */
const REMEMBERED = 80;
const JOINER = 0x200d;

// The native decoder takes any byte for a continuation. So it first decodes the text's shape, in which each byte is
// replaced by one that stands for its kind. Whole sequences then come out as these two code points, and no others do.
const PLAIN = 0x20;
const CONTINUATION = 0x81;
const FIRST_OF_TWO = 0xc4;
const FIRST_OF_THREE = 0xe1;
const WHOLE_TWO = 0x101;
const WHOLE_THREE = 0x1041;
/** The bytes from here on start an emoji. Being past the end of the tables, they are irregular. */
const TABLE_SIZE = 0xf0;

const bytesOf = E.toUint8Array;
const mapInPlace = E.mapInPlace;
const decodeUtf8 = E.decodeUTF8;

function lookUp(romName: string, isForeign: TextHolder["isForeign"], point: number, own?: Cell): Cell {
  const rom = loadPart("rom", romName).table();
  unload(romName);
  function inRom(point: number): string {
    const low = stringOf(point);
    const page = rom[point >> 8];
    const index = page ? page[0].indexOf(low) : -1;
    // Not by subscript, which makes a Unicode string of a high byte on builds that have them.
    if (index >= 0) return page![1].substr(index, 1) + (page![2] || "").substr(index, 1);
    return point < 8 || (point < 0x7f && !isForeign(low)) ? low : "";
  }
  return (!own && inRom(point)) || draw(point, inRom, own);
}

export function createDecoder(holder: TextHolder): Decoder {
  // As it is now, before any drawing of the user's has made more of ASCII foreign.
  const isForeign = holder.isForeign;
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
  let room = REMEMBERED;
  let wanted: Glyph[] | undefined;
  let regular: boolean;
  stringOf(raised)
    .substring(0x20, 0x7f)
    .replace(new RegExp(holder.foreign, "g"), (lacking) => stringOf((shapeOf[lacking.charCodeAt(0)] = IRREGULAR)));
  raised.set("\xde\xdf", 0xc2);
  whole[WHOLE_TWO] = whole[WHOLE_THREE] = "";

  function learn(key: number): string {
    let cell = decoder.cells[key];
    // The usual cases come first, because code after a `return` takes no time to skip.
    if (cell != null) {
      if (cell[2]) {
        const slot = decoder.slots.indexOf(cell);
        if (slot < 0) {
          (wanted ||= []).push(cell);
          return PLACEHOLDER;
        }
        cell = stringOf(slot);
      }
      if (key == JOINER) regular = false;
      else decoder.known[key] = cell;
      return cell;
    }
    if (!room--) {
      room = REMEMBERED;
      decoder.cells = [];
      decoder.known = [];
    }
    const point = pointOf(key);
    decoder.cells[key] = lookUp(holder.romName, isForeign, point, decoder.own && decoder.own[point]);
    return learn(key);
  }

  const decoder: Decoder = {
    decode(text, field) {
      if (text[MOST_BYTES]) text = text.substr(0, MOST_BYTES);
      // Given more than one piece, this copies, and takes a Unicode string as its bytes.
      const shapes = bytesOf(text, "");
      const bytes = bytesOf(text, "");
      mapInPlace(shapes, shapes, shapeOf);
      mapInPlace(bytes, bytes, raised);
      wanted = undefined;
      let codes =
        (regular = !decodeUtf8(stringOf(shapes), whole, "?").trim()) && decodeUtf8(stringOf(bytes), this.known, learn);
      if (regular && !wanted) return codes as string;
      if (!regular) {
        wanted = undefined;
        codes = decodeIrregular(stringOf(text, ""), holder.foreign, learn);
      }
      if (wanted) (holder.needs ||= [])[field] = wanted;
      return codes as string;
    },
    known: [],
    cells: [],
    slots: [],
    shapeOf,
  };
  return (holder.decoder = decoder);
}
