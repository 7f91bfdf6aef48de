import { WRITTEN, tell } from "./events";
import { PLACEHOLDER } from "../text/types";
import type { Lcd } from "../api";
import type { Wanted } from "../text/types";
import type { Screen } from "./screen";

/** Copies what the glass shows, however it was written. Returns a function that puts that back. */
export function copyGlass(lcd: Lcd): () => void {
  const screen = lcd as Screen;
  const cells = screen.surface.contents();
  // Cut now: on a board, that string may share its bytes with the chip's copy.
  const copy = screen.starts.slice(0, screen.rows).map((start) => cells.substr(start, screen.cols));
  const glyphs = screen.decoder ? screen.decoder.slots.slice() : [];

  return () => {
    const needs: Wanted[][] = [];
    // The slots may hold other glyphs by now, so each is asked for anew. Codes 8 to 15 show the same as 0 to 7.
    const rows = copy.map((codes, row) =>
      codes.replace(/[\0-\x0f]/g, (code) => {
        const slot = code.charCodeAt(0) & 7;
        if (!glyphs[slot]) return E.toString(slot);
        (needs[row] ||= []).push([glyphs[slot]]);
        return PLACEHOLDER;
      }),
    );
    screen.asked = [];
    if (needs.length) {
      screen.needs = needs;
      screen.supply!(rows, screen.starts);
    }
    rows.forEach((codes, row) => screen.sendField(codes, screen.starts[row]));
    tell(screen, WRITTEN);
  };
}

/** The text cursor, which `print` moves on. Its column equals `cols` while a wrap is waiting. */
export function cursorOf(lcd: Lcd): Pick<Screen, "column" | "line"> {
  return lcd as Screen;
}
