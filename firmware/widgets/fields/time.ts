import { refuse, wholeNumber } from "../../support/checks";
import { fieldOf } from "./field";
import { numbersIn, partsEditor, textOfParts } from "./parts";
import type { TimeField } from "../../api/fields";
import type { Kind } from "../../api/menu";
import type { Part } from "./parts";

/** It has seconds if `like` has. */
function clockParts(like: unknown, step?: number): Part[] {
  const parts: Part[] = [
    ["", 2, 0, 23],
    [":", 2, 0, 59, step],
    [":", 2, 0, 59],
  ];
  return parts.slice(0, ("" + like).split(":").length > 2 ? 3 : 2);
}

const timeKind: Kind<string, TimeField> = {
  check(item, owner) {
    if (!timeKind.fit!(item.value, item)) refuse(owner + "value", 'a time such as "06:30"', item.value);
    wholeNumber(owner + "step", item.step ?? 1, 1, 30);
  },
  // A stored time outlasts a program's change of mind about seconds.
  fit(value, item) {
    const numbers = numbersIn(value, clockParts(value));
    return numbers && textOfParts(clockParts(item.value), numbers.concat(0));
  },
  select(edit) {
    const parts = clockParts(edit.item.value, edit.item.step);
    return partsEditor(edit, {
      partsFor: () => parts,
      split: (value) => numbersIn(value, parts) || parts.map(() => 0),
      join: (numbers) => textOfParts(parts, numbers),
    });
  },
};

export function time(options: TimeField): TimeField {
  return fieldOf(timeKind, options);
}
