// Text to ROM codes. A character costs statements once; after that it is looked up by its bytes.
import { composed, draw } from "../glyphs/font";
import { assignSlots } from "../glyphs/slots";
import { MOST_BYTES } from "../support/letters";
import { stringOf } from "../support/string-of";
import { bulkDecoder } from "./bulk/bulk";
import { JOINER, PLACEHOLDER } from "./types";
import { firstCharacter } from "./utf8";
import type { Cell, Decoder, TextHolder } from "./types";

/** Characters whose cells are remembered before starting afresh. */
const REMEMBERED = 80;
/** A row with this many more bytes than the display has columns is mostly not ASCII. */
const DENSE = 3;

function lookUp(decoder: Decoder, point: number): Cell {
  const own = decoder.own[point];
  function inRom(point: number): string {
    const low = stringOf(point);
    const page = romPage(decoder.holder.romName, point >> 8);
    const index = page ? page[0].indexOf(low) : -1;
    // Not by subscript, which makes a Unicode string of a high byte on builds that have them.
    if (index >= 0) return page![1].substr(index, 1) + (page![2] || "").substr(index, 1);
    return point < 8 || (point < 0x7f && !decoder.romLacks(low)) ? low : "";
  }
  return (!own && inRom(point)) || draw(point, inRom, own);
}

/** A character's codes. A glyph that has no slot gives a placeholder, and is noted as wanted. */
function codesOf(decoder: Decoder, point: number): string {
  if (!decoder.cells[point] && !decoder.room--) {
    decoder.room = REMEMBERED;
    decoder.cells = [];
    decoder.forget();
  }
  const cell = (decoder.cells[point] ||= lookUp(decoder, point));
  if (!cell[2]) return cell;
  const slot = decoder.slots.indexOf(cell);
  if (slot >= 0) return stringOf(slot);
  (decoder.wanted ||= []).push(cell);
  return PLACEHOLDER;
}

/** The codes for a byte that is not plain ASCII, with the continuation bytes that follow it. */
function learn(decoder: Decoder, bytes: string): string {
  let codes = "";
  let lasting = true;
  for (let at = 0, character; at < bytes.length; at += character[1]) {
    character = firstCharacter(bytes.substr(at, 4));
    const point = character[0];
    const more = codesOf(decoder, point);
    // An accent, a joiner or half of a flag means something only with its neighbour.
    const joins = point >> 6 == 0xc || point == JOINER || point >> 6 == 0x7c7;
    if (joins) decoder.joined = true;
    if (joins || at || more == PLACEHOLDER) lasting = false;
    codes += more;
  }
  if (lasting) decoder.known[bytes] = codes;
  return codes;
}

export function decoderOf(holder: TextHolder): Decoder {
  if (holder.decoder) return holder.decoder;
  let foreign: string;
  let sequences: RegExp;
  let bulk: ReturnType<typeof bulkDecoder> | undefined;
  const decoder: Decoder = {
    known: {},
    wanted: undefined,
    joined: false,
    cells: [],
    slots: [],
    own: [],
    room: REMEMBERED,
    holder,
    romLacks: holder.isForeign,
    forget() {
      decoder.known = {};
      decoder.knownByKey = [];
    },
    knownByKey: [],
  };
  const recall = (bytes: string): string => decoder.known[bytes] || learn(decoder, bytes);

  function slowly(text: string): string {
    if (foreign != holder.foreign) {
      sequences = new RegExp((foreign = holder.foreign) + "[\\x80-\\xbf]*", "g");
      bulk = undefined;
    }
    decoder.wanted = undefined;
    decoder.joined = false;
    const bytes = stringOf(text.substr(0, MOST_BYTES), "");
    const dense = bytes[holder.cols + DENSE] && (bulk ||= bulkDecoder(decoder, codesOf))(bytes);
    if (dense) return dense;
    decoder.wanted = undefined;
    const codes = bytes.replace(sequences, recall);
    if (!decoder.joined) return codes;
    decoder.wanted = undefined;
    return composed(bytes).replace(sequences, recall);
  }

  holder.supply = assignSlots.bind(null, holder);
  holder.decode = (text, field) => {
    const codes = slowly(text);
    if (decoder.wanted) (holder.needs ||= [])[field] = decoder.wanted;
    return codes;
  };
  return (holder.decoder = decoder);
}

/** A display's `decode` until it is first called. */
export function decodeText(this: TextHolder, text: string, field: number): string {
  decoderOf(this);
  return this.decode(text, field);
}
