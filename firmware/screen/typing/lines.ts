// What `print` turns to for line ends, and for text that is not plain ASCII.
import { NOWHERE } from "../../text/types";
import { flow } from "./flow";
import type { Screen } from "../screen";

/** Text is taken in pieces of this size, so that a long one is never copied whole. */
const PIECE = 64;

/** Prints a piece of one line and returns how much of it was used: if it was cut, its last character waits. */
function printPiece(screen: Screen, piece: string): number {
  let end = piece.length;
  // The bytes from here on may be the rest of a sequence, or be joined to the character before.
  if (end == PIECE)
    for (
      end -= 4;
      end > 16 && (/[\x80-\xbf\xcc]/.test(piece.substr(end, 1)) || /\xe2\x80\x8d/.test(piece.substr(end - 3, 6)));
    )
      end--;
  const codes = screen.decode(piece.substr(0, end), 0);
  const needs = screen.needs && [screen.needs[0]];
  flow(
    screen,
    codes,
    needs &&
      ((run, position) => {
        // The later runs' glyphs must keep their slots too.
        const fields = [run, codes];
        screen.needs = needs;
        screen.supply!(fields, [position, NOWHERE + run.length]);
        return fields[0];
      }),
  );
  return end;
}

export function printLines(screen: Screen, text: string): void {
  // `substr` cuts a Unicode string short, so it is taken as its bytes. A build that cannot tell loses only time.
  if (!E.isUTF8 || E.isUTF8(text)) text = E.toString(text, "");
  for (let at = 0; at < text.length;) {
    const piece = text.substr(at, PIECE).split("\n")[0].split("\r")[0];
    if (!piece) {
      screen.line = (screen.line + +(text[at++] == "\n")) % screen.rows;
      screen.column = 0;
      screen.offGlass = undefined;
    } else if (screen.isForeign(piece)) {
      at += printPiece(screen, piece);
    } else {
      // The last letter of a full piece waits, in case an accent follows it.
      const plain = piece.substr(0, PIECE - 1);
      flow(screen, plain);
      at += plain.length;
    }
  }
}
