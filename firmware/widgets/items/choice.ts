import { refuse } from "../../support/checks";
import { stepWithin, strideOf } from "../editors/steps";
import { jsonOf } from "./json";
import type { Kind, MenuItem } from "../../api/menu";

function choicesOf(item: MenuItem<unknown>): readonly unknown[] {
  return typeof item.choices == "function" ? item.choices() : item.choices!;
}

/** A list that is still to come cannot judge a value. */
function isLate(item: MenuItem<unknown>): boolean {
  return typeof item.choices == "function" || !item.choices!.length;
}

export function choiceKind(): Kind<unknown> {
  return {
    check(item, owner) {
      const choices = item.choices;
      if (!(choices instanceof Array) && typeof choices != "function") refuse(owner + "choices", "an array", choices);
      if (!isLate(item) && !choicesOf(item).includes(item.value))
        refuse(owner + "value", "one of its choices", item.value);
    },
    fit(value, item) {
      if (isLate(item)) return item.value == null || typeof value == typeof item.value ? value : undefined;
      const choices = choicesOf(item);
      return choices.includes(value) ? value : choices.find((choice) => jsonOf(choice) == jsonOf(value));
    },
    select: (edit) => ({
      draft: (shown) => ["", shown, ""],
      move(steps, streak) {
        const choices = choicesOf(edit.item);
        const count = choices.length;
        const index = choices.indexOf(edit.item.value);
        const from = index < 0 && steps < 0 ? count : index;
        const next = stepWithin(from + steps * strideOf(streak, count), count, edit.item.wrap);
        if (count) edit.set(choices.slice(next)[0]);
      },
      select: () => edit.finish(edit.item.value),
    }),
  };
}
