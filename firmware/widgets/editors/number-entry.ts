// A number is stepped in place, and the program hears of each step. Or it is typed on a keypad.
import { limited } from "../items/limits";
import { strideOf } from "./steps";
import type { Edit, Editor } from "../../api/menu";

const MOST_DIGITS = 12;

export function numberEditor(edit: Edit<number>): Editor {
  let typed = "";

  /** Makes the nearest value that the item can have its own, and returns whether that is the one typed. */
  function takeTyped(): boolean {
    const item = edit.item;
    const wanted = parseFloat(typed);
    const origin = item.min ?? item.value;
    const step = item.step || 1;
    const nearest = origin + Math.round((wanted - origin) / step) * step;
    typed = "";
    if (isNaN(wanted)) return false;
    const value = limited(item, E.clip(nearest, item.min ?? -Infinity, item.max ?? Infinity));
    edit.set(value);
    return Math.abs((value - wanted) / step) < 1e-6;
  }

  return {
    rises: true,
    draft: (shown) => ["", typed || shown, ""],
    move(steps, streak) {
      const item = edit.item;
      const step = item.step || 1;
      const count = ((item.max ?? Infinity) - (item.min ?? -Infinity)) / Math.abs(step);
      typed = "";
      edit.set(limited(item, item.value + steps * strideOf(streak, count) * step));
    },
    // A value other than the one typed is shown first, and needs another select.
    select() {
      if (!typed || takeTyped()) edit.finish(edit.item.value);
    },
    // The star is the sign or the point where one can stand, and otherwise rubs out.
    type(key) {
      if (key >= "0" && key <= "9") typed = (typed + key).substr(0, MOST_DIGITS);
      else if (key != "*") return false;
      else if (!typed) return edit.item.min! < 0 && !!(typed = "-");
      else if (typed == "-") return false;
      else if ((edit.item.step || 1) % 1 && !typed.includes(".")) typed += ".";
      else typed = typed.slice(0, typed.endsWith(".") ? -2 : -1);
      return true;
    },
  };
}
