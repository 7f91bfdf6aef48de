// Text to ROM codes. A character costs statements once; after that it is looked up by its bytes.
import { composed, draw } from "../glyphs/font";
import { assignSlots } from "../glyphs/slots";
import { MOST_BYTES } from "../support/letters";
import { stringOf } from "../support/string-of";
import { bulkDecoder } from "./bulk";
import { JOINER, PLACEHOLDER } from "./types";
import { firstCharacter } from "./utf8";
import type { Cell, Decoder, Key, TextHolder } from "./types";

/** Characters whose cells are remembered before starting afresh. */
const REMEMBERED = 80;
/** No caller shows more cells of one text, so the glyphs after them need not take RAM. */
const MOST_SHOWN = 64;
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

/**
 * A character's codes, which from now on are known by `key`, if there is one.
 * A glyph that has no slot gives a placeholder, and is noted as wanted.
 */
function codesOf(decoder: Decoder, point: number, key?: Key): string {
  if (!decoder.cells[point] && !decoder.room--) forget(decoder);
  const cell = (decoder.cells[point] ||= lookUp(decoder, point));
  const slot = cell[2] ? decoder.slots.indexOf(cell) : undefined;
  if (slot! < 0) {
    if (!(decoder.wanted ||= [])[MOST_SHOWN]) decoder.wanted.push([cell, key]);
    return PLACEHOLDER;
  }
  const codes = slot == null ? cell : stringOf(slot);
  if (key) decoder.known[key] = codes;
  return codes;
}

/** The codes for a byte that is not plain ASCII, with the continuation bytes that follow it. */
function learn(decoder: Decoder, bytes: string): string {
  let codes = "";
  for (let at = 0, character; at < bytes.length; at += character[1]) {
    character = firstCharacter(bytes.substr(at, 4));
    const point = character[0];
    // An accent, a joiner or half of a flag means something only with its neighbour.
    const joins = point >> 6 == 0xc || point == JOINER || point >> 6 == 0x7c7;
    if (joins) decoder.joined = true;
    codes += codesOf(decoder, point, joins || character[1] < bytes.length ? undefined : bytes);
  }
  return codes;
}

/** Decodes any text, and notes the glyphs that it needs. */
function decodeFully(decoder: Decoder, text: string, field: number): string {
  const holder = decoder.holder;
  const bytes = stringOf(text.substr(0, MOST_BYTES), "");
  function decode(source: string): string {
    decoder.wanted = undefined;
    return source.replace(decoder.sequences, (sequence) => decoder.known[sequence] || learn(decoder, sequence));
  }
  decoder.wanted = decoder.joined = undefined;
  let codes = (bytes[holder.cols + DENSE] && (decoder.bulk ||= bulkDecoder(decoder, codesOf))(bytes)) || decode(bytes);
  if (decoder.joined) codes = decode(composed(bytes));
  if (decoder.wanted) (holder.needs ||= [])[field] = decoder.wanted;
  return codes;
}

/** Starts afresh, as it must when a character comes to mean something else. */
export function forget(decoder: Decoder): void {
  const sequences = new RegExp(decoder.holder.foreign + "[\\x80-\\xbf]*", "g");
  Object.assign(decoder, { known: {}, sequences, cells: [], room: REMEMBERED, bulk: undefined });
}

export function decoderOf(holder: TextHolder): Decoder {
  if (holder.decoder) return holder.decoder;
  const decoder = {
    known: {},
    sequences: undefined,
    slots: [],
    own: [],
    holder,
    romLacks: holder.isForeign,
  } as unknown as Decoder;
  const longest = holder.cols + DENSE;
  // A build that cannot tell loses only time.
  const isUnicode = E.isUTF8 || Boolean;
  let isHard: string | boolean;
  const recall = (sequence: string): string => decoder.known[sequence] || (isHard = sequence);
  forget(decoder);
  holder.supply = assignSlots.bind(null, holder);
  // Most rows are short, and have a letter or two that have been seen before.
  holder.decode = (text, field) => {
    const codes = (isHard = text[longest] || isUnicode(text)) || text.replace(decoder.sequences, recall);
    return isHard ? decodeFully(decoder, text, field) : (codes as string);
  };
  return (holder.decoder = decoder);
}

/** A display's `decode` until it is first called. */
export function decodeText(this: TextHolder, text: string, field: number): string {
  decoderOf(this);
  return this.decode(text, field);
}
