// What the glass shows of a menu.
import { widthOf } from "../../../text/cells";
import { valueText } from "../../items/kind-of";
import { titleOf } from "./lines";
import { draftText, editRows, slide } from "../../sliding/slide";
import type { Lcd } from "../../../api";
import type { Item, Line, Session } from "../types";

const TOO_NARROW_FOR_ARROWS = 8;

function measure(lcd: Lcd, label: string, value: string): Line {
  return [label, value, widthOf(lcd, E.toString(label, value))];
}

/** The label at the left and the value at the right, in exactly `width` cells; or nothing, if they do not fit. */
function fit(line: Line, width: number): string | undefined {
  if (width - line[2] >= (line[1] ? 1 : 0)) return E.toString(line[0], " ".repeat(width - line[2]), line[1]);
}

function lineAt(session: Session, index: number): Line {
  const entries = session.page.entries;
  const label = session.page.labels[index];
  const item = label && (entries[label] as Item);
  const value = item && typeof item == "object" ? valueText(item, session.words) : "";
  return measure(session.lcd, label ? titleOf(entries, label) : session.words.back, value);
}

/** The line that is being edited; or, if it is too wide for that, the rows of the whole glass. */
function editedLine(session: Session, line: Line, width: number): string | string[] {
  const label = session.editor!.label || line[0];
  const draft = session.editor!.draft(line[1]);
  return fit(measure(session.lcd, label, draftText(draft)), width) || editRows(session.lcd, label, draft, session.beat);
}

export function rowsOf(session: Session): string[] {
  const lcd = session.lcd;
  const page = session.page;
  const count = page.labels.length;
  const selected = page.settings.selected!;
  const opener = page.opener;
  const title = lcd.rows > 1 && (page.settings.title ?? (opener && titleOf(opener.origin.entries, opener.entry)));
  const rows: string[] = [];
  // Of two rows, the title has one only while the first line is selected.
  if (title && (lcd.rows > 2 || !selected))
    rows[0] =
      (page.titleRow ||= fit(measure(lcd, "" + title, ""), lcd.cols)) ||
      slide(lcd, "" + title, "", lcd.cols, session.beat);
  const room = lcd.rows - rows.length;
  const top = (page.topLine = E.clip(page.topLine, selected - room + 1, selected));
  const last = Math.min(top + room, count) - 1;
  // The first column is the pointer's, and the last the arrows' if there can be any.
  const hasArrows = count + +!!title > lcd.rows && lcd.cols > TOO_NARROW_FOR_ARROWS;
  for (let index = top; index <= last; index++) {
    const line = (page.measured[index] ||= lineAt(session, index));
    const isSelected = index == selected;
    const arrow = !hasArrows ? "" : index == last && last < count - 1 ? " v" : index == top && top ? " ^" : "";
    const width = lcd.cols - (arrow ? 3 : hasArrows ? 2 : 1);
    const text =
      isSelected && session.editor
        ? editedLine(session, line, width)
        : fit(line, width) || slide(lcd, line[0], line[1], width, isSelected ? session.beat : 0);
    if (typeof text != "string") return text;
    rows.push((isSelected ? ">" : " ") + text + arrow);
  }
  return rows;
}
