// A line that is too long for the glass moves along, a cell on each beat.
import { cellsOf } from "../../text/cells";
import { field } from "../field";
import type { Lcd } from "../../api";
import type { Draft } from "../../api/menu";

/** With fewer cells than this left for the label, the value gives up its place and follows the label. */
const NARROWEST_LABEL = 4;
/** The beats for which it rests at each end. */
const REST = 2;
const MOST_BYTES = 400;

function split(lcd: Lcd, text: string): string[] {
  return cellsOf(lcd, E.toString(text, "").substr(0, MOST_BYTES));
}

/** The beats that it takes to show all of a line that is `excess` cells too long. */
export function lapOf(excess: number): number {
  return excess + 2 * REST + 1;
}

/** What shows of a label and its value, in exactly `width` cells. A value that is cut is marked, lest it read as another. */
export function slide(lcd: Lcd, label: string, value: string, width: number, beat: number): string {
  let moving = split(lcd, label);
  let fixed = split(lcd, label && value ? " " + value : value);
  const valueAt = label ? moving.length + 1 : 0;
  if (width - fixed.length < Math.min(moving.length || 1, NARROWEST_LABEL)) {
    moving = moving.concat(fixed);
    fixed = [];
  }
  const room = width - fixed.length;
  const excess = Math.max(moving.length - room, 0);
  const from = E.clip((beat % lapOf(excess)) - REST, 0, excess);
  const mark = (at: number): unknown => moving[at] && moving[at + 1] !== "" && (moving[at] = "…");
  if (from > valueAt) mark(from);
  if (from < excess && from + room > valueAt) mark(from + room - 1);
  return field(moving, from, room) + " ".repeat(room + excess - moving.length) + fixed.join("");
}

export function draftText(draft: Draft): string {
  return E.toString(draft[0], "[", draft[1], "]", draft[2]);
}

/** A draft on a row of its own, which keeps the brackets in sight. */
function draftRow(lcd: Lcd, draft: Draft, beat: number): string {
  if (!draft[0] && !draft[2]) return slide(lcd, "", draftText(draft), lcd.cols, beat);
  const cells = split(lcd, draftText(draft));
  const after = split(lcd, draft[2]).length;
  const from = Math.max(cells.length - after + Math.min(after, lcd.cols >> 2) - lcd.cols, 0);
  return slide(lcd, "", field(cells, from, lcd.cols), lcd.cols, 0);
}

/** The label above the draft; or, on one row, the draft alone. */
export function editRows(lcd: Lcd, label: string, draft: Draft, beat: number): string[] {
  return [slide(lcd, label, "", lcd.cols, beat), draftRow(lcd, draft, beat)].slice(-lcd.rows);
}
