// Text to ROM codes. A character costs statements once; after that Espruino's own UTF-8 decoder looks it up.
import { draw } from "./font";
import { decodeIrregular } from "./irregular";
import { indexOfPoint } from "./points";
import { IRREGULAR, PLACEHOLDER } from "./types";
import type { Cell, Decoder, Glyph, TextHolder } from "./types";

/** More bytes than this cannot matter to one row, even of joined emoji. */
const MOST_BYTES = 400;
/** Characters whose cells are remembered before starting afresh. */
const REMEMBERED = 80;
const JOINER = 0x200d;

// The native decoder looks up no code point below 256. So the two first bytes of those become DE and DF, which
// raises them to U+0780 and on.
const RAISED = 0x700;
const FIRST_RAISED = 0x780;

// It also takes any byte for a continuation. So it first decodes the text's shape, in which each byte is replaced by
// one that stands for its kind. Whole sequences then come out as these two code points, and broken ones as others.
const PLAIN = 0x20;
const CONTINUATION = 0x81;
const FIRST_OF_TWO = 0xc4;
const FIRST_OF_THREE = 0xe1;
const WHOLE_TWO = 0x101;
const WHOLE_THREE = 0x1041;

const bytesOf = E.toUint8Array;
const stringOf = E.toString;
const mapInPlace = E.mapInPlace;
const decodeUtf8 = E.decodeUTF8;

/** Left irregular are control characters, accents that combine, emoji, and what could be an overlong sequence. */
function shapeTable(printable: string, foreign: string): Uint8Array {
  const shapeOf = new Uint8Array(256)
    .fill(PLAIN, 0, 8)
    .fill(PLAIN, 0x20, 0x7f)
    .fill(CONTINUATION, 0x80, 0xc0)
    .fill(FIRST_OF_TWO, 0xc2, 0xde)
    .fill(IRREGULAR, 0xcc, 0xce)
    .fill(FIRST_OF_THREE, 0xe1, 0xf0);
  bytesOf(printable.match(new RegExp(foreign, "g")) || []).forEach((code) => (shapeOf[code] = IRREGULAR));
  return shapeOf;
}

function lookUp(romName: string, isForeign: TextHolder["isForeign"], point: number, own?: string): Cell {
  const rom = loadPart("rom", romName).table();
  function inRom(point: number): string {
    const ascii = stringOf(point);
    if (point < 8 || (point < 0x7f && !isForeign(ascii))) return ascii;
    const index = indexOfPoint(rom, point);
    // Not by subscript, which makes a Unicode string of a high byte on builds that have them.
    return index < 0 ? "" : rom.codes.substr(index, 1) + rom.seconds.substr(index, 1);
  }
  return (!own && inRom(point)) || draw(point, inRom, own);
}

export function createDecoder(holder: TextHolder): Decoder {
  // As it is now, before any drawing of the user's has made more of ASCII foreign.
  const isForeign = holder.isForeign;
  const raised = new Uint8Array(256).map((_, byte) => byte);
  const shapeOf = shapeTable(stringOf(raised).substring(0x20, 0x7f), holder.foreign);
  const whole: string[] = [];
  let room = REMEMBERED;
  let wanted: Glyph[] | undefined;
  let regular: boolean;
  raised.set("\xde\xdf", 0xc2);
  whole[WHOLE_TWO] = whole[WHOLE_THREE] = "";

  function codesFor(point: number, key?: number): string {
    let cell = decoder.cells[point];
    if (cell == null) {
      if (!room--) {
        room = REMEMBERED;
        decoder.cells = [];
        decoder.known = [];
      }
      cell = decoder.cells[point] = lookUp(holder.romName, isForeign, point, decoder.own[point]);
    }
    if (typeof cell == "string") return cell;
    const slot = decoder.slots.indexOf(cell.dots);
    if (slot >= 0) return stringOf(slot);
    cell.key = key;
    (wanted ||= []).push(cell);
    return PLACEHOLDER;
  }

  function learn(point: number): string {
    const codes = codesFor(point >> 7 == FIRST_RAISED >> 7 ? point - RAISED : point, point);
    if (point == JOINER) regular = false;
    else if (codes != PLACEHOLDER) decoder.known[point] = codes;
    return codes;
  }

  function decodeSlowly(text: string): string {
    wanted = undefined;
    return decodeIrregular(stringOf(text, ""), holder.foreign, codesFor);
  }

  const decoder: Decoder = {
    decode(text, needs, field) {
      if (text[MOST_BYTES]) text = text.substr(0, MOST_BYTES);
      // Given more than one piece, this copies, and takes a Unicode string as its bytes.
      const shapes = bytesOf(text, "");
      const bytes = bytesOf(text, "");
      mapInPlace(shapes, shapes, shapeOf);
      mapInPlace(bytes, bytes, raised);
      wanted = undefined;
      regular = !decodeUtf8(stringOf(shapes), whole, "?").trim();
      let codes = regular && decodeUtf8(stringOf(bytes), this.known, learn);
      if (!regular) codes = decodeSlowly(text);
      if (wanted) needs[field] = wanted;
      return codes as string;
    },
    known: [],
    cells: [],
    slots: [],
    tenants: [],
    own: [],
    shapeOf,
  };
  return (holder.decoder = decoder);
}
