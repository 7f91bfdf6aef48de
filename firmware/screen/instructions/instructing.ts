// The rest of the instruction set.
import { isTall } from "../../controller/display/operations";
import * as I from "../../controller/instructions";
import { wrap } from "../../controller/modes/addresses";
import { execute, stream } from "../../controller/modes/modes";
import { refuse, wholeNumber } from "../../support/checks";
import { flag, oneOf } from "../../support/choices";
import { NOWHERE } from "../../text/types";
import { cursorChip, cursorPlace, setLook } from "../look/look";
import type { Prepare } from "../../text/types";
import type { Screen } from "../screen";

const ENTRY_BITS = I.INCREMENT | I.AUTOSCROLL;
const FUNCTION_BITS = I.TWO_LINES | I.TALL_FONT;

/** Moves the text cursor to a position of the chip that has it, on the glass or not. */
function moveTo(screen: Screen, position: number): void {
  const place = cursorPlace(screen) - (cursorPlace(screen) % I.DDRAM_SIZE) + position;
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
  if (this.offGlass == null && this.chips[0].entry == I.FORWARDS) return false;
  this.asked = [];
  for (let at = 0; at < codes.length; at += I.DDRAM_SIZE) {
    const run = codes.substr(at, I.DDRAM_SIZE);
    // The glyphs of this run may displace none that are there now.
    const ready = prepare ? prepare(run, NOWHERE) : run;
    moveTo(this, stream(cursorChip(this), cursorPlace(this) % I.DDRAM_SIZE, ready));
  }
  return true;
}

/** From the first call on, `print` asks whether it must follow the address counter. */
function settle(screen: Screen, position?: number): void {
  screen.follow = follow;
  if (position != null) moveTo(screen, position);
  setLook(screen);
}

export function command(this: Screen, byte: number): void {
  const wasTall = isTall(this.chips[0]);
  if (wholeNumber("byte", byte, 0, 0xff) >> 3 == I.DISPLAY_CONTROL >> 3)
    return setLook(this, { blanked: !(byte & I.DISPLAY_ON), cursorStyle: byte & (I.CURSOR_LINE | I.CURSOR_BLINK) });
  this.asked = [];
  settle(this, this.chips.map((chip) => execute(chip, byte, cursorPlace(this) % I.DDRAM_SIZE))[0]);
  // The tall font divides CGRAM differently.
  if (isTall(this.chips[0]) != wasTall) {
    this.reserved = 0;
    if (this.decoder) Object.assign(this.decoder, { slots: [], known: {} });
  }
}

export function moveCursor(this: Screen, cells: number): void {
  settle(this, wrap(cursorPlace(this) + wholeNumber("cells", cells, -1e6, 1e6)));
}

/** The modes are bits 0 and 1 of Entry Mode Set, and bits 2 and 3 of Function Set. Each has these choices for 0 and 1. */
export function mode(this: Screen, modes: Record<string, unknown>): void {
  const chip = this.chips[0];
  const choices = [[], ["left", "right"], ["normal", "tall"], [1, 2]];
  let bits = (chip.entry & ENTRY_BITS) | (chip.functionSet & FUNCTION_BITS);
  if (!modes || typeof modes != "object") refuse("modes", "an object", modes);
  Object.keys(modes).forEach((key) => {
    const bit = oneOf("a mode", key, ["autoscroll", "direction", "font", "lines"]);
    const value = modes[key];
    if (value != null)
      bits = (bits & ~(1 << bit)) | (+(bit ? oneOf(key, value, choices[bit]) : flag(key, value)) << bit);
  });
  if (modes.font == "tall") {
    if (modes.lines == 2) refuse("lines", "1 with the tall font", 2);
    bits &= ~I.TWO_LINES;
  }
  command.call(this, (chip.functionSet & ~FUNCTION_BITS) | (bits & FUNCTION_BITS));
  command.call(this, I.ENTRY_MODE | (bits & ENTRY_BITS));
}
