// The rest of the instruction set, and reads.
import { CGRAM_SIZE, DDRAM_SIZE, FORWARDS } from "../controller/instructions";
import { execute, instructionsFor, positionOf, stream, wrap } from "../controller/modes";
import { isTall } from "../controller/operations";
import { readMemory } from "../controller/reading";
import { refuse, wholeNumber } from "../support/checks";
import { flag, oneOf } from "../support/choices";
import { NOWHERE } from "../text/types";
import { WRITTEN } from "./events";
import { cursorChip, cursorPlace, seekCursor, setLook } from "./look";
import type { Modes } from "../api";
import type { Effect } from "../controller/modes";
import type { Prepare } from "../text/types";
import type { Screen } from "./screen";

/** Moves the text cursor to a position of the chip that has it, on the glass or not. */
function moveTo(screen: Screen, position: number): void {
  const place = cursorPlace(screen) - (cursorPlace(screen) % DDRAM_SIZE) + position;
  const onSurface = screen.surface.relocate ? screen.surface.relocate(place) : place;
  const row = screen.starts
    .slice(0, screen.rows)
    .findIndex((start) => onSurface >= start && onSurface < start + screen.cols);
  screen.offGlass = row < 0 ? place : undefined;
  if (row < 0) return;
  screen.column = onSurface - screen.starts[row];
  screen.line = row;
}

/** Off the glass, or in another entry mode, text follows the address counter and not the reading order. */
function follow(this: Screen, codes: string, prepare?: Prepare): boolean {
  if (this.offGlass == null && this.chips[0].entry == FORWARDS) return false;
  this.asked = [];
  for (let at = 0; at < codes.length; at += DDRAM_SIZE) {
    const run = codes.substr(at, DDRAM_SIZE);
    // The glyphs of this run may displace none that are there now.
    const ready = prepare ? prepare(run, NOWHERE) : run;
    moveTo(this, stream(cursorChip(this), cursorPlace(this) % DDRAM_SIZE, ready));
  }
  return true;
}

function apply(screen: Screen, effect: Effect): void {
  screen.follow = follow;
  if (effect.movedBy) moveTo(screen, wrap(cursorPlace(screen) + effect.movedBy));
  if (effect.movedTo != null) moveTo(screen, effect.movedTo);
  setLook(screen, effect.shown == null ? {} : { blanked: !effect.shown, cursorStyle: effect.cursorStyle });
}

export function command(screen: Screen, byte: number): void {
  wholeNumber("byte", byte, 0, 0xff);
  const wasTall = isTall(screen.chips[0]);
  screen.asked = [];
  const effects = screen.chips.map((chip) => execute(chip, byte, cursorPlace(screen) % DDRAM_SIZE));
  // The tall font divides CGRAM differently.
  if (isTall(screen.chips[0]) != wasTall) {
    screen.reserved = 0;
    if (screen.decoder) Object.assign(screen.decoder, { known: [], slots: [] });
  }
  apply(screen, effects[0]);
}

export function moveCursor(screen: Screen, cells: number): void {
  apply(screen, { movedBy: wholeNumber("cells", cells, -1e6, 1e6) });
}

export function mode(screen: Screen, modes: Modes): void {
  if (!modes || typeof modes != "object") refuse("modes", "an object", modes);
  Object.keys(modes).forEach((key) => oneOf("a mode", key, ["direction", "autoscroll", "lines", "font"]));
  if (modes.direction != null) oneOf("direction", modes.direction, ["right", "left"]);
  if (modes.autoscroll != null) flag("autoscroll", modes.autoscroll);
  if (modes.font != null) oneOf("font", modes.font, ["normal", "tall"]);
  if (modes.lines != null) wholeNumber("lines", modes.lines, 1, modes.font == "tall" ? 1 : 2);
  instructionsFor(screen.chips[0], modes).forEach((instruction) => command(screen, instruction));
}

export function read(screen: Screen, what: unknown, address: number, count: number): number | Uint8Array {
  const kind = oneOf("what", what, ["address", "ddram", "cgram"]);
  const chip = cursorChip(screen);
  if (!chip.bus.fetch) refuse("rw", "wired in order to read", undefined);
  if (!kind) {
    seekCursor(screen);
    return chip.change((bus) => bus.fetch!())[0] & 0x7f;
  }
  const glyphs = kind == 2;
  wholeNumber("address", address, 0, (glyphs ? CGRAM_SIZE : DDRAM_SIZE + chip.gap) - 1);
  wholeNumber("count", count, 1, glyphs ? CGRAM_SIZE : DDRAM_SIZE);
  const bytes = readMemory(chip, glyphs, glyphs ? address : positionOf(chip, address), count);
  screen.tell(WRITTEN);
  return bytes;
}
