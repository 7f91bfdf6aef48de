// A line that is too long for the glass moves along, a cell on each beat.
import { cellsOf } from "../../text/cells";
import { field } from "../field";
import type { Lcd } from "../../api";

/** With fewer cells than this left for the label, the value gives up its place and follows the label. */
const NARROWEST_LABEL = 4;
/** The beats for which it rests at each end. */
const REST = 2;
const MOST_BYTES = 400;

/** What shows of a label and its value, in exactly `width` cells. */
export function slide(lcd: Lcd, label: string, value: string, width: number, beat: number): string {
  const split = (text: string): string[] => cellsOf(lcd, E.toString(text, "").substr(0, MOST_BYTES));
  let moving = split(label);
  let fixed = split(label && value ? " " + value : value);
  if (width - fixed.length < Math.min(moving.length, NARROWEST_LABEL)) {
    moving = moving.concat(fixed);
    fixed = [];
  }
  const room = width - fixed.length;
  const excess = Math.max(moving.length - room, 0);
  const from = E.clip((beat % (excess + 2 * REST + 1)) - REST, 0, excess);
  return field(moving, from, room) + " ".repeat(room + excess - moving.length) + fixed.join("");
}

/** The label above the value; or, on one row, the value alone. */
export function editRows(lcd: Lcd, label: string, value: string, beat: number): string[] {
  return [slide(lcd, label, "", lcd.cols, beat), slide(lcd, "", value, lcd.cols, beat)].slice(-lcd.rows);
}
