import { CLOSED } from "./events";
import { watch } from "./watching";
import type { Lcd } from "../api";
import type { Screen } from "./screen";

/** Watches for a change of text, glyphs or scrolling, and for `close`. Returns a function that ends this. */
export function watchContent(lcd: Lcd, onChange: () => void, onClose: () => void): () => void {
  const screen = lcd as Screen;
  const content = (): string => screen.surface.contents() + screen.chips[0].cgram + screen.chips[0].shifted;
  let before = content();
  return watch(lcd, (event) => {
    if (event == CLOSED) return onClose();
    const now = content();
    if (now == before) return;
    before = now;
    onChange();
  });
}
