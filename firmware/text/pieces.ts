// What `print` turns to when a piece of a line is not plain ASCII.
import { createDecoder } from "./decoder";
import { assignSlots } from "./slots";
import { NOWHERE } from "./types";
import type { Prepare, TextHolder } from "./types";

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
      end > 16 && (/[\x80-\xbf\xcc]/.test(piece.substr(end, 1)) || piece.substr(end - 3, 6).includes("\xe2\x80\x8d"));
    )
      end--;
  const codes = (screen.decoder || createDecoder(screen)).decode(piece.substr(0, end), 0);
  const needs = screen.needs && [screen.needs[0]];
  screen.flow(
    codes,
    needs &&
      ((run, position) => {
        // The later runs' glyphs must keep their slots too.
        const fields = [run, codes];
        screen.needs = needs;
        assignSlots(screen, fields, [position, NOWHERE + run.length]);
        return fields[0];
      }),
  );
  return end;
}
