// What the knob turns through in text entry: characters, commands, and shortcuts to runs of characters.
import { cellsOf } from "../../../text/cells";
import type { Lcd } from "../../../api";

export const DONE = 0;
export const DELETE = 1;
export const CANCEL = 2;
export const BACKWARDS = 3;
export const FORWARDS = 4;

/** A shortcut's label, and the place on the wheel that it leads to. */
type Shortcut = [label: string, place: number];
export type Offer = string | number | Shortcut;

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SIGNS = " .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";
const RUN = 13;
/** A wheel that is no longer than this needs no shortcuts. */
const SHORT_WHEEL = 22;

export function wheelOf(lcd: Lcd, characters?: string): Offer[] {
  const groups = characters ? [characters] : [LETTERS, LETTERS.toUpperCase(), "0123456789", SIGNS];
  const shortcuts: Shortcut[] = [];
  let wheel: Offer[] = [];
  groups.forEach((group) => {
    const cells = cellsOf(lcd, group).filter(Boolean);
    for (let from = 0; from < cells.length; from += RUN) {
      const run = cells.slice(from, from + RUN);
      shortcuts.push([run[0] + "-" + run[run.length - 1], wheel.length + 1 + from + (run.length >> 1)]);
    }
    // These two come between the groups, so that they are never far away.
    wheel = wheel.concat(DONE, cells, DELETE);
  });
  return wheel.slice(0, -1).concat(wheel.length > SHORT_WHEEL ? shortcuts : [], BACKWARDS, FORWARDS, CANCEL, DELETE);
}
