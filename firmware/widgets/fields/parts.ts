// What the fields share that are a row of numbers, such as a time: select steps through them, and digits type them.
import { stepWithin, strideOf } from "../editors/steps";
import type { Edit, Editor } from "../../api/menu";

/** One of the numbers. `lead` stands before it, and zeros fill it up to `digits`. */
export type Part = [lead: string, digits: number, min: number, max: number, step?: number];

export function textOfParts(parts: Part[], numbers: (number | string)[]): string {
  return parts.map((part, at) => part[0] + ("" + numbers[at]).padStart(part[1], "0")).join("");
}

/** The numbers of a text such as "6:30", if it has one within the limits of each part. */
export function numbersIn(text: unknown, parts: Part[]): number[] | undefined {
  const pieces = typeof text == "string" ? text.trim().split(parts[1][0]) : [];
  const numbers = pieces.map((piece) => (/\D/.test(piece) ? NaN : parseInt(piece, 10)));
  if (numbers.length == parts.length && parts.every((part, at) => numbers[at] >= part[2] && numbers[at] <= part[3]))
    return numbers;
}

/** How a field's value and its numbers give each other. */
export interface Form<Value> {
  /** Their limits may depend on the numbers. */
  partsFor(numbers: number[]): Part[];
  split(value: Value): number[];
  /** The nearest value that the item can have. */
  join(numbers: number[]): Value;
}

/** A value other than the one that was entered is shown first, and needs another select. */
export function partsEditor<Value>(edit: Edit<Value, unknown>, form: Form<Value>): Editor {
  let numbers = form.split(edit.item.value);
  let at = 0;
  let typed = "";
  let isMended = false;
  const part = (): Part => form.partsFor(numbers)[at];
  /** A part whose step is longer than its range is only shown. */
  const hasNext = (): boolean => form.partsFor(numbers).some((next, index) => index > at && !(next[4]! > next[3]));

  function takeTyped(): void {
    const wanted = parseInt(typed, 10);
    const step = part()[4] || 1;
    if (typed) numbers[at] = E.clip(wanted, part()[2], part()[3]) | 0;
    if (typed && (numbers[at] -= numbers[at] % step) != wanted) isMended = true;
    typed = "";
  }

  function select(): void {
    takeTyped();
    if (hasNext()) return void at++;
    const value = form.join(numbers);
    if (!isMended && form.split(value).join() == numbers.join()) return edit.finish(value);
    numbers = form.split(value);
    isMended = false;
  }

  function rubOut(): void {
    if (typed) typed = typed.slice(0, -1);
    else if (at) at--;
    else edit.cancel();
  }

  return {
    rises: true,
    draft() {
      const parts = form.partsFor(numbers);
      const chosen = textOfParts([parts[at]], [numbers[at]]).substr(parts[at][0].length);
      const before = textOfParts(parts.slice(0, at), numbers) + parts[at][0];
      return [before, typed || chosen, textOfParts(parts.slice(at + 1), numbers.slice(at + 1))];
    },
    move(steps, streak) {
      const min = part()[2];
      const step = part()[4] || 1;
      const count = Math.floor((part()[3] - min) / step) + 1;
      // From between two steps, the first key leads to the nearer one in its direction.
      const from = (steps > 0 ? Math.floor : Math.ceil)((numbers[at] - min) / step);
      numbers[at] = min + stepWithin(from + steps * strideOf(streak, count), count) * step;
      typed = "";
    },
    select,
    rubOut,
    // A digit for which a part has no room begins the next.
    type(key) {
      if (key == "*") rubOut();
      else if (key < "0" || key > "9") return false;
      else {
        const isFull = typed.length >= ("" + part()[3]).length || parseInt(typed, 10) * 10 > part()[3];
        if (isFull && hasNext()) select();
        else if (isFull) typed = "";
        typed += key;
      }
      return true;
    },
  };
}
