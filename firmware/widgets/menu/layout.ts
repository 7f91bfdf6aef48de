// What the glass shows of a menu.
import { widthOf } from "../../text/cells";
import { slide } from "./slide";
import { valueText } from "./values";
import type { Lcd } from "../../api";
import type { Item, Session } from "./types";

/** The label at the left and the value at the right, in exactly `width` cells; or nothing, if they do not fit. */
function fit(lcd: Lcd, label: string, value: string, width: number): string | undefined {
  const gap = width - widthOf(lcd, E.toString(label, value));
  if (gap >= (value ? 1 : 0)) return E.toString(label, " ".repeat(gap), value);
}

/** A line without its pointer and arrow. There is none for an edit that does not fit. */
function lineOf(session: Session, index: number, width: number): string | undefined {
  const page = session.page;
  const item = page.entries[page.labels[index]] as Item;
  const isSelected = index == page.settings.selected;
  const editor = isSelected && session.editor;
  if (editor) return fit(session.lcd, editor.prompt, editor.draft(), width);
  const label = (item && item.title) || page.labels[index];
  const value = item ? valueText(item) : "";
  return (
    (page.fitted[index] = fit(session.lcd, label, value, width)) ||
    slide(session.lcd, label, value, width, isSelected ? session.beat : 0)
  );
}

/** An edit that is too wide for its line has the glass to itself. */
function editRows(session: Session): string[] {
  const lcd = session.lcd;
  const label = slide(lcd, session.editor!.prompt, "", lcd.cols, session.beat);
  return [label, slide(lcd, "", session.editor!.draft(), lcd.cols, session.beat)].slice(-lcd.rows);
}

export function rowsOf(session: Session): string[] {
  const lcd = session.lcd;
  const page = session.page;
  const count = page.labels.length;
  const selected = page.settings.selected!;
  const title = lcd.rows > 1 && (page.settings.title ?? page.heading);
  const rows: string[] = [];
  // Of two rows, the title has one only while the first line is selected.
  if (title && (lcd.rows > 2 || !selected))
    rows[0] =
      (page.fittedTitle ||= fit(lcd, "" + title, "", lcd.cols)) || slide(lcd, "" + title, "", lcd.cols, session.beat);
  const room = lcd.rows - rows.length;
  const top = (page.topLine = E.clip(page.topLine, selected - room + 1, selected));
  const last = Math.min(top + room, count) - 1;
  // The first column is the pointer's, and the last the arrows' if there can be any.
  const width = lcd.cols - (count + +!!title > lcd.rows ? 2 : 1);
  for (let index = top, line; index <= last; index++) {
    if (!(line = page.fitted[index] || lineOf(session, index, width))) return editRows(session);
    rows.push(
      (index == selected ? ">" : " ") +
        line +
        (index == last && last < count - 1 ? "v" : index == top && top ? "^" : ""),
    );
  }
  return rows;
}
