import { refuse } from "../../support/checks";
import { numberEditor } from "../editors/number-entry";
import { limited, tidy } from "./limits";
import type { Kind } from "../../api/menu";

export function numberKind(): Kind<number> {
  return {
    check(item, owner) {
      if (typeof item.value != "number" || !isFinite(item.value)) refuse(owner + "value", "a number", item.value);
      (["min", "max", "step"] as const).forEach((name) => {
        const limit = item[name] ?? 0;
        if (typeof limit != "number" || isNaN(limit)) refuse(owner + name, "a number", limit);
      });
      if (item.min! > item.max!) refuse(owner + "min", "at most max", item.min);
      if (item.step === 0) refuse(owner + "step", "a size", 0);
    },
    fit(value, item) {
      if (typeof value == "number" && isFinite(value) && limited(item, value) == tidy(item, value))
        return tidy(item, value);
    },
    select: (edit) => numberEditor(edit),
  };
}
