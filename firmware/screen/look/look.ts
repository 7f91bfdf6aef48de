// The cursor, the display switch and the backlight: what the screen has been asked for, kept true on the chips.
import { change, rewind } from "../../controller/controller";
import { instruct, setControl } from "../../controller/display/operations";
import { DDRAM_SIZE } from "../../controller/instructions";
import { seeking } from "../../controller/sequences";
import { CLOSED, RESTORED, SHOWN, WRITTEN, tell } from "../events";
import type { Controller } from "../../controller/chip";
import type { ScreenEvent } from "../events";
import type { Look, Screen } from "../screen";

/** Where the next character will go, counted through the chips' memories. */
export function cursorPlace(screen: Screen): number {
  if (screen.offGlass != null) return screen.offGlass;
  const position =
    screen.column < screen.cols
      ? screen.starts[screen.line] + screen.column
      : screen.starts[(screen.line + 1) % screen.rows];
  return screen.surface.relocate ? screen.surface.relocate(position) : position;
}

export function cursorChip(screen: Screen): Controller {
  return screen.chips[cursorPlace(screen) < DDRAM_SIZE ? 0 : 1];
}

export function seekCursor(screen: Screen): void {
  const chip = cursorChip(screen);
  instruct(chip, seeking(chip, cursorPlace(screen) % DDRAM_SIZE));
}

/** Of two chips, one shows a cursor. */
function sendControl(screen: Screen, look: Look): void {
  screen.chips.forEach((chip) =>
    setControl(chip, !look.blanked && !look.asleep, (chip === cursorChip(screen) && look.cursorStyle) || 0),
  );
}

/** Behind a backpack, the bus of each controller carries the light's state. */
export function sendLight(screen: Screen): void {
  const light = !screen.look!.asleep && screen.look!.lighting!;
  const colour = [1, 3, 5].map((at) => (typeof light == "string" ? parseInt(light.substr(at, 2), 16) / 255 : +light));
  const level = Math.max(colour[0], colour[1], colour[2]);
  screen.chips.forEach((chip) => chip.bus.light && change(chip, (bus) => bus.light!(level, colour)));
}

/** Every write moves the chip's own cursor away from the text cursor. */
function keepLook(screen: Screen, event: ScreenEvent): void {
  const look = screen.look!;
  if (event == SHOWN) screen.chips.forEach((chip) => chip.shifted && rewind(chip));
  if (event == RESTORED) sendLight(screen);
  if (event != CLOSED && look.cursorStyle) {
    seekCursor(screen);
    if (screen.chips[1]) sendControl(screen, look);
  }
}

/** From the first call on, the look is kept after every method, and `show` undoes any scrolling. */
export function setLook(screen: Screen, changes?: Look): void {
  // Before any other watcher, so that those see what it has done.
  if (!screen.look) screen.watchers = [keepLook.bind(null, screen)].concat(screen.watchers || []);
  sendControl(screen, (screen.look = Object.assign(screen.look || { lighting: true }, changes)));
  tell(screen, WRITTEN);
}
