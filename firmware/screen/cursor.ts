// Keeps the chips' own cursors, and the other settings that share their instruction, in step with the screen.
import { DDRAM_SIZE } from "../controller/instructions";
import { seek, setControl } from "../controller/operations";
import type { Controller } from "../controller/controller";
import type { Screen } from "./screen";

/** Where the next character will go, counted through the chips' memories. */
export function cursorPlace(screen: Screen): number {
  if (screen.column < 0) return screen.strayAt!;
  const position =
    screen.column < screen.cols
      ? screen.starts[screen.line] + screen.column
      : screen.starts[(screen.line + 1) % screen.rows];
  return screen.relocate ? screen.relocate(position) : position;
}

export function cursorChip(screen: Screen): Controller {
  return screen.chips[cursorPlace(screen) < DDRAM_SIZE ? 0 : 1];
}

export function seekCursor(screen: Screen): void {
  seek(cursorChip(screen), cursorPlace(screen) % DDRAM_SIZE);
}

/** Sends the display and cursor settings, now and after every later method. Of two chips, one shows a cursor. */
export function keepParked(screen: Screen): void {
  screen.park = (unscroll) => {
    if (unscroll) screen.chips.forEach((chip) => chip.shifted && chip.rewind());
    if (screen.cursorStyle) {
      seekCursor(screen);
      if (screen.chips[1]) sendControl();
    }
  };
  function sendControl(): void {
    const on = !screen.blanked && !screen.asleep;
    screen.chips.forEach((chip) => setControl(chip, on, (chip === cursorChip(screen) && screen.cursorStyle) || 0));
  }
  screen.park();
  sendControl();
}

export function sendLight(screen: Screen): void {
  const light = screen.chips[0].bus.light;
  if (light) light(!screen.unlit && !screen.asleep);
}
