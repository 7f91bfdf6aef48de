import { wholeNumber } from "../../support/checks";
import { fieldOf } from "./field";
import { partsEditor, textOfParts } from "./parts";
import type { DurationField } from "../../api/fields";
import type { Kind } from "../../api/menu";
import type { Form, Part } from "./parts";

const MINUTE = 60;
const HOUR = 3600;
const USUAL_MAX = 100 * HOUR - 1;
const LONGEST = 1e8;

/** "1:30:00", or "30:00" if it cannot reach an hour. */
function durationForm(item: DurationField): Form<number> {
  const max = item.max ?? USUAL_MAX;
  const step = item.step || 1;
  const units = max < HOUR ? [MINUTE, 1] : [HOUR, MINUTE, 1];
  const parts = units.map((unit, at): Part => {
    return [at ? ":" : "", at ? 2 : 1, 0, at ? 59 : (max / unit) | 0, step % unit ? 1 : step / unit];
  });
  return {
    partsFor: () => parts,
    split: (value) => units.map((unit, at) => ((at ? value % (MINUTE * unit) : value) / unit) | 0),
    join: (numbers) =>
      E.clip(
        numbers.reduce((sum, number) => sum * MINUTE + number, 0),
        item.min || 0,
        max,
      ) | 0,
  };
}

const durationKind: Kind<number, DurationField> = {
  text(value, _, item) {
    const form = durationForm(item);
    return textOfParts(form.partsFor([]), form.split(value));
  },
  check(item, owner) {
    const max = wholeNumber(owner + "max", item.max ?? USUAL_MAX, 1, LONGEST);
    wholeNumber(owner + "value", item.value, wholeNumber(owner + "min", item.min ?? 0, 0, max), max);
    wholeNumber(owner + "step", item.step ?? 1, 1, max);
  },
  fit(value, item) {
    if (value === ((value as number) | 0) && value >= (item.min || 0) && value <= (item.max ?? USUAL_MAX)) return value;
  },
  select: (edit) => partsEditor(edit, durationForm(edit.item)),
};

export function duration(options: DurationField): DurationField {
  return fieldOf(durationKind, options);
}
