// Text to ROM codes. The plain stretches of a text are skipped natively; only the rest costs statements.
import { unpackPoints } from "./code-points";
import { firstCharacter, utf8Bytes } from "./utf8";
import type { Glyph } from "./glyph-slots";
import type { Decoder, Screen } from "./screen";

/** Stands for a glyph until it has a slot. Text cannot contain it: there it is a control character. */
const PLACEHOLDER = "\b";
/** Characters whose cells are remembered before starting afresh. */
const REMEMBERED = 48;

/** One or two ROM codes, none at all, or a drawing. */
type Cell = string | Glyph;

function takesNoCell(codePoint: number): boolean {
  // Combining accents; zero-width spaces and joiners; variation selectors; skin tones; tags; keycap and BOM.
  const ranges = [0x300, 0x370, 0x200b, 0x2010, 0xfe00, 0xfe10, 0x1f3fb, 0x1f400, 0xe0000, 0xf0000];
  return ranges.findIndex((bound) => codePoint < bound) % 2 > 0 || codePoint == 0x20e3 || codePoint == 0xfeff;
}

/** Leaves one character of those that a zero-width joiner binds, and of a flag's two letters. */
function joinEmoji(text: string): string {
  return text.replace(/\xe2\x80\x8d[\xe2\xf0][\x80-\xbf]*/g, "").replace(/\xf0\x9f\x87.\xf0\x9f\x87./g, "?");
}

function createDecoder(screen: Screen): Decoder {
  const rom = loadModule(("CharLCD-" + (screen.romName || "A00")) as "CharLCD-A00").table;
  const points = unpackPoints(rom);
  const lacking = screen.foreign;
  const overrides: string[] = [];
  let overriddenAscii = "";
  let sequences: RegExp;
  let known: Record<string, Cell>;
  let room: number;
  let needs: Glyph[];

  function forget(): void {
    sequences = new RegExp(lacking.source + "[\\x80-\\xbf]*" + overriddenAscii, "g");
    known = {};
    room = REMEMBERED;
  }

  function inRom(codePoint: number): string | undefined {
    const ascii = E.toString(codePoint & 0x7f);
    if (codePoint < 8 || (codePoint < 0x7f && !lacking.test(ascii))) return ascii;
    const index = points.indexOf(codePoint);
    // Not by subscript, which makes a Unicode string of a high byte on builds that have them.
    return index < 0 ? undefined : rom.codes.substr(index, 1) + rom.seconds.substr(index, 1);
  }

  function cellFor(codePoint: number): Cell {
    const own = overrides[codePoint];
    const codes = inRom(codePoint);
    if (!own) {
      if (codes) return codes;
      if (takesNoCell(codePoint)) return "";
      if (codePoint < 0x20 || codePoint == 0x7f || codePoint == 0xa0) return " ";
    }
    return loadModule("CharLCD-glyphs").draw(codePoint, inRom, own);
  }

  function translate(sequence: string): string {
    let cell = known[sequence];
    if (cell == null) {
      const character = firstCharacter(sequence);
      const length = character[1];
      if (length < sequence.length)
        return [sequence.substr(0, length)].concat(sequence.substr(length).split("")).map(translate).join("");
      if (!room--) forget();
      cell = known[sequence] = cellFor(character[0]);
    }
    if (typeof cell == "string") return cell;
    needs.push(cell);
    return PLACEHOLDER;
  }

  forget();
  return {
    decode(text, found) {
      needs = found;
      text = utf8Bytes(text);
      // These bytes are in the zero-width joiner and in the flags, and in little else.
      if (/[\x8d\x87]/.test(text)) text = joinEmoji(text);
      return text.replace(sequences, translate);
    },
    override(codePoint, dots) {
      if (codePoint < 0x80 && !overrides[codePoint]) {
        overriddenAscii += "|\\x" + codePoint.toString(16);
        screen.foreign = new RegExp(lacking.source + overriddenAscii);
      }
      overrides[codePoint] = dots;
      forget();
    },
  };
}

export function decoderOf(screen: Screen): Decoder {
  return screen.decoder || (screen.decoder = createDecoder(screen));
}
