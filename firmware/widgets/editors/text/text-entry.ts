// Text with one knob: it turns a wheel, and a select takes what stands in brackets. A keypad types its own keys.
import { cellsOf } from "../../../text/cells";
import { stepWithin } from "../steps";
import { BACKWARDS, CANCEL, DELETE, DONE, wheelOf } from "./wheel";
import type { Lcd } from "../../../api";
import type { Editor, MenuItem, Words } from "../../../api/menu";

type Text = Pick<MenuItem<string>, "value" | "length" | "characters" | "mask">;

/** `end` gets the text, or nothing if it was given up. */
export function textEditor(lcd: Lcd, text: Text, words: Words, end: (text?: string) => void): Editor {
  // The characters on each side of the cursor.
  const before = cellsOf(lcd, text.value).filter(Boolean);
  const after: string[] = [];
  const wheel = wheelOf(lcd, text.characters);
  let at = 0;
  /** The shortcut that led here, to which the wheel returns. */
  let shortcut = 0;

  function insert(character: string): void {
    if (before.length + after.length < text.length!) before.push(character);
    if (before.length + after.length >= text.length!) at = 0;
  }

  function obey(command: number): void {
    if (command == DONE) end(before.concat(after).join(""));
    else if (command == CANCEL) end();
    else if (command == DELETE) before.pop();
    else if (command == BACKWARDS) before.splice(-1).forEach((character) => after.unshift(character));
    else after.splice(0, 1).forEach((character) => before.push(character));
  }

  return {
    draft() {
      const offer = wheel[at];
      const shown = (side: string[]): string => (text.mask ? "*".repeat(side.length) : side.join(""));
      const commands = [words.ok, words.del, words.esc, "←", "→"];
      const label = typeof offer == "number" ? commands[offer] : typeof offer == "string" ? offer : offer[0];
      return [shown(before), label, shown(after)];
    },
    move(steps) {
      at = stepWithin(at + steps, wheel.length);
    },
    select() {
      const offer = wheel[at];
      if (typeof offer == "object") {
        shortcut = at;
        at = offer[1];
        return;
      }
      if (typeof offer == "number") obey(offer);
      else {
        at = shortcut || at;
        insert(offer);
      }
      shortcut = 0;
    },
    type(key) {
      if (key == "*") return !!before.pop();
      if (key == "#") obey(DONE);
      else if (wheel.includes(key)) insert(key);
      return true;
    },
    rubOut: () => obey(DELETE),
  };
}
