// What `print` turns to when a piece of a line is not plain ASCII.
import { createDecoder } from "./decoder";
import { assignSlots } from "./slots";
import { NOWHERE } from "./types";
import type { Needs, Prepare, TextHolder } from "./types";

interface Typewriter extends TextHolder {
  flow(codes: string, prepare?: Prepare): void;
}

/** Prints a piece of one line and returns how much of it was used: if it was `cut`, its last character waits. */
export function printPiece(screen: Typewriter, piece: string, cut: boolean): number {
  let end = piece.length;
  // The bytes from here on may be the rest of a sequence, or be joined to the character before.
  if (cut)
    for (
      end -= 4;
      end > 16 && (/[\x80-\xbf]/.test(piece.substr(end, 1)) || piece.substr(end - 3, 6).includes("\xe2\x80\x8d"));
    )
      end--;
  const found: Needs = [];
  const codes = (screen.decoder || createDecoder(screen)).decode(piece.substr(0, end), found, 0);
  screen.flow(
    codes,
    found[0] &&
      ((run, position) => {
        // The later runs' glyphs must keep their slots too.
        const fields = [run, codes];
        assignSlots(screen, fields, [position, NOWHERE + run.length], found);
        return fields[0];
      }),
  );
  return end;
}
