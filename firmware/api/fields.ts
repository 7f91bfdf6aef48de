// What a program sees of `require("CharLCD-fields")`. Types only: none of this reaches the board.
import type { Printable } from "../api";
import type { MenuItem } from "./menu";

/** An item whose `onchange` is called once an edit is finished. */
export interface Field<Value> extends Pick<MenuItem<Value>, "format" | "onchange" | "hidden" | "store" | "title"> {
  value: Value;
}

/** Its value is "06:30", or with seconds "06:30:00". */
export interface TimeField extends Field<string> {
  /** The minutes that one detent makes. */
  step?: number;
}

/** Its value is "2026-12-30", however it is shown. */
export interface DateField extends Field<string> {
  /** How it is shown and entered, such as "DD.MM.YYYY" or "MM/DD/YY". */
  pattern?: string;
  /** The first and the last day that can be entered: by default, those of 2000 to 2099. */
  min?: string;
  max?: string;
}

/** Its value and its options are whole seconds. */
export interface DurationField extends Field<number> {
  min?: number;
  max?: number;
  step?: number;
}

/** Its value lists days as `Date.getDay` counts them, with 0 for Sunday. */
export interface WeekdaysField extends Field<number[]> {
  /** A letter or a name for each day, from Monday to Sunday. */
  names?: string | readonly string[];
  /** The day that is shown first: by default 1, for Monday. */
  first?: number;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each has its own type of value
type Template = MenuItem<any>;

/** It has either `item` or `fields`, whose values are those of a new entry. */
export interface ListField<Entry> extends Field<Entry[]> {
  /** Each entry is one value of this item. */
  item?: Template;
  /** Each entry is an object, with a value of each of these items. */
  fields?: Record<string, Template>;
  /** The most entries that people can make: by default 20. */
  length?: number;
  /** What an entry's line shows: by default, its values. */
  summary?(entry: Entry): Printable;
}

export interface FieldsModule {
  time(options: TimeField): TimeField;
  date(options: DateField): DateField;
  duration(options: DurationField): DurationField;
  weekdays(options: WeekdaysField): WeekdaysField;
  /** Its value is "192.168.1.10". */
  ip(options: Field<string>): Field<string>;
  list<Entry>(options: ListField<Entry>): ListField<Entry>;
}
