// What the glass shows of a menu.
import { widthOf } from "../../text/cells";
import { editRows, slide } from "./slide";
import type { Lcd } from "../../api";
import type { Item, Session } from "./types";

/** What an item's value looks like. If the program fails to say, its error stands there, and the menu goes on. */
function valueText(item: Item): string {
  try {
    let value = item.value;
    if (typeof value == "function") value = value();
    if (item.format) value = item.format(value);
    else if (typeof value == "boolean") value = value ? "On" : "Off";
    return value == null ? (item.menu ? "→" : "") : "" + value;
  } catch (error) {
    return "" + error;
  }
}

/** The label at the left and the value at the right, in exactly `width` cells; or nothing, if they do not fit. */
function fit(lcd: Lcd, label: string, value: string, width: number): string | undefined {
  const gap = width - widthOf(lcd, E.toString(label, value));
  if (gap >= (value ? 1 : 0)) return E.toString(label, " ".repeat(gap), value);
}

/** A line without its pointer and arrow. An edit that is too wide for its line gives the rows of the whole glass. */
function lineOf(session: Session, index: number, width: number): string | string[] {
  const lcd = session.lcd;
  const page = session.page;
  const item = page.entries[page.labels[index]] as Item;
  const isSelected = index == page.settings.selected;
  const editor = isSelected && session.editor;
  const label = editor ? editor.prompt : (item && item.title) || page.labels[index];
  let value = item ? valueText(item) : "";
  if (editor) return fit(lcd, label, (value = editor.draft(value)), width) || editRows(lcd, label, value, session.beat);
  return (
    (page.fitted[index] = fit(lcd, label, value, width)) ||
    slide(lcd, label, value, width, isSelected ? session.beat : 0)
  );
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
    if (typeof (line = page.fitted[index] || lineOf(session, index, width)) != "string") return line;
    rows.push(
      (index == selected ? ">" : " ") +
        line +
        (index == last && last < count - 1 ? "v" : index == top && top ? "^" : ""),
    );
  }
  return rows;
}
