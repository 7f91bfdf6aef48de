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

/** Lets keys reach the screen saver, also those that change no content. Returns a function that ends this. */
export function onRouse(lcd: Lcd, restart: () => boolean): () => void {
  const screen = lcd as Screen;
  screen.rouser = restart;
  return () => {
    if (screen.rouser == restart) screen.rouser = undefined;
  };
}

/** Starts the screen saver's wait afresh, if there is one, and returns whether it had darkened the glass. */
export function rouse(lcd: Lcd): boolean | undefined {
  return (lcd as Screen).rouser?.();
}
