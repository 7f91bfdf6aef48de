import { textOf } from "../../support/checks";
import type { Kind } from "../../api/menu";

/** A line that only shows something. Its `onchange` is an action. */
export function readingKind(): Kind<unknown> {
  return {
    check(item, owner) {
      const value = item.value;
      if (value == null ? item.title : typeof value == "function") return;
      if (!item.format && !item.onchange) textOf(owner + "value", value);
    },
    select(edit) {
      const item = edit.item;
      if (item.onchange) edit.run(() => item.onchange!(item.value));
    },
  };
}
