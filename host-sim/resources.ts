// The simulator's one door to the disk: the whole driver, and the font that lets it name a glyph.
import fs from "node:fs";
import { parseFont } from "../build/font-file";
import { FONT_FILE, WHOLE_FILE } from "../build/paths";
import type { Resources } from "./simulation";

let loaded: Resources | undefined;

function knownGlyphs(): Map<string, string> {
  // Where two characters have one drawing, the first in the file is the reading.
  const drawn = parseFont(fs.readFileSync(FONT_FILE, "utf8")).reverse();
  return new Map(drawn.flatMap(({ character, dots }) => (dots ? [[dots.join(), character]] : [])));
}

export function resources(): Resources {
  return (loaded ??= { wholeDriver: fs.readFileSync(WHOLE_FILE, "latin1"), knownGlyphs: knownGlyphs() });
}
