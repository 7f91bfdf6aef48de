import { refuse, wholeNumber } from "../../support/checks";
import { charactersIn } from "../items/characters";
import { fieldOf } from "./field";
import type { WeekdaysField } from "../../api/fields";
import type { Edit, Editor, Kind } from "../../api/menu";

const WEEK = [0, 1, 2, 3, 4, 5, 6];

function dayNames(item: WeekdaysField): readonly string[] {
  const names = item.names || "MTWTFSS";
  return typeof names == "string" ? charactersIn(names) : names;
}

function dayAt(item: WeekdaysField, place: number): number {
  return (place + (item.first ?? 1)) % 7;
}

/** A name or a dash for each day, in the order in which they are shown. */
function dayMarks(item: WeekdaysField, days: number[]): string[] {
  const names = dayNames(item);
  return WEEK.map((place) => (days.includes(dayAt(item, place)) ? names[(dayAt(item, place) + 6) % 7] : "-"));
}

/** A turn switches the day in brackets. On a keypad, 1 to 7 switch theirs, and the next select finishes. */
function daysEditor(edit: Edit<number[], WeekdaysField>): Editor {
  let days = edit.item.value;
  let at = 0;
  let isTyped = false;

  function toggle(): void {
    days = WEEK.filter((day) => days.includes(day) != (day == dayAt(edit.item, at)));
  }

  return {
    draft() {
      const marks = dayMarks(edit.item, days);
      return [marks.slice(0, at).join(""), marks[at], marks.slice(at + 1).join("")];
    },
    move: (_, streak) => streak || toggle(),
    select() {
      if (at < 6 && !isTyped) at++;
      else if (days.join() == edit.item.value.join()) edit.cancel();
      else edit.finish(days);
    },
    rubOut: () => (at ? at-- : edit.cancel()),
    type(key) {
      if (key < "1" || key > "7") return key == "8";
      at = +key - 1;
      toggle();
      return (isTyped = true);
    },
  };
}

const weekdaysKind: Kind<number[], WeekdaysField> = {
  text: (days, _, item) => dayMarks(item, days).join(""),
  check(item, owner) {
    if (!weekdaysKind.fit!(item.value, item)) refuse(owner + "value", "a list of days from 0 to 6", item.value);
    if (dayNames(item).length != 7) refuse(owner + "names", "one for each day", item.names);
    wholeNumber(owner + "first", item.first ?? 1, 0, 6);
  },
  fit(days) {
    if (days instanceof Array && days.every((day) => WEEK[day] === day && day != null))
      return WEEK.filter((day) => days.includes(day));
  },
  select: daysEditor,
};

export function weekdays(options: WeekdaysField): WeekdaysField {
  return fieldOf(weekdaysKind, options);
}
