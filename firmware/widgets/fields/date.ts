import { refuse } from "../../support/checks";
import { fieldOf } from "./field";
import { numbersIn, partsEditor, textOfParts } from "./parts";
import type { DateField } from "../../api/fields";
import type { Kind } from "../../api/menu";
import type { Form, Part } from "./parts";

const FIRST_DAY = "2000-01-01";
const LAST_DAY = "2099-12-31";
const ISO_PATTERN = "YYYY-MM-DD";
const ISO_PARTS: Part[] = [
  ["", 4, 0, 9999],
  ["-", 2, 1, 12],
  ["-", 2, 1, 31],
];

function daysIn(year: number, month: number): number {
  if (month != 2) return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  return year % (year % 100 ? 4 : 400) ? 28 : 29;
}

/** A day that exists, with all its zeros. */
function isoOf(value: unknown): string | undefined {
  const day = numbersIn(value, ISO_PARTS);
  if (day && day[2] <= daysIn(day[0], day[1])) return textOfParts(ISO_PARTS, day);
}

/** The runs of a pattern's letters, and the sign between them. */
function runsOf(item: DateField): [runs: string[], sign: string] {
  const pattern = item.pattern || ISO_PATTERN;
  const sign = pattern.replace(/[YMD]/g, "")[0] || "-";
  return [pattern.split(sign), sign];
}

function dateForm(item: DateField): Form<string> {
  const min = item.min || FIRST_DAY;
  const max = item.max || LAST_DAY;
  const runs = runsOf(item)[0];
  const order = runs.map((run) => "YMD".indexOf(run[0]));
  const firstYear = parseInt(min, 10);
  const century = runs.includes("YY") ? firstYear - (firstYear % 100) : 0;
  const dayOf = (numbers: number[]): number[] => [0, 1, 2].map((at) => numbers[order.indexOf(at)] + (at ? 0 : century));
  return {
    // A day that comes before its month or year cannot know its limit yet.
    partsFor(numbers) {
      const day = dayOf(numbers);
      const ends = [parseInt(max, 10) - century, 12, order[2] == 2 ? daysIn(day[0], day[1]) : 31];
      return order.map((unit, at) => [at ? runsOf(item)[1] : "", 2, unit ? 1 : firstYear - century, ends[unit]]);
    },
    split(value) {
      const day = numbersIn(value, ISO_PARTS) || numbersIn(min, ISO_PARTS)!;
      return order.map((unit) => day[unit] - (unit ? 0 : century));
    },
    join(numbers) {
      const day = dayOf(numbers);
      const value = textOfParts(ISO_PARTS, [day[0], day[1], Math.min(day[2], daysIn(day[0], day[1]))]);
      return value < min ? min : value > max ? max : value;
    },
  };
}

const dateKind: Kind<string, DateField> = {
  text(value, _, item) {
    if (!item.pattern) return value;
    return item.pattern
      .replace(/YYYY/, value.substr(0, 4))
      .replace(/YY/, value.substr(2, 2))
      .replace(/MM/, value.substr(5, 2))
      .replace(/DD/, value.substr(8, 2));
  },
  check(item, owner) {
    const runs = runsOf(item)[0].sort().join();
    if (runs != "DD,MM,YY" && runs != "DD,MM,YYYY") refuse(owner + "pattern", 'like "DD.MM.YYYY"', item.pattern);
    (["value", "min", "max"] as const).forEach((name) => {
      const day = item[name];
      if ((day || name == "value") && (!day || isoOf(day) != day))
        refuse(owner + name, 'a date such as "2026-12-30"', day);
    });
    if (!dateKind.fit!(item.value, item)) refuse(owner + "value", "from min to max", item.value);
  },
  fit(value, item) {
    const day = isoOf(value);
    if (day && day >= (item.min || FIRST_DAY) && day <= (item.max || LAST_DAY)) return day;
  },
  select: (edit) => partsEditor(edit, dateForm(edit.item)),
};

export function date(options: DateField): DateField {
  return fieldOf(dateKind, options);
}
