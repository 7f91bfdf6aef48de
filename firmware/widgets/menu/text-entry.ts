// Text with one knob: it turns a wheel of characters and commands, and a select takes the one in brackets.
import { cellsOf } from "../../text/cells";
import { field } from "../field";
import type { Lcd } from "../../api";
import type { Editor, Finish, Item } from "./types";

const DONE = "OK";
const DELETE = "Del";
const CANCEL = "Esc";
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SIGNS = " .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

export function textEditor(lcd: Lcd, prompt: string, item: Item, finish: Finish): Editor {
  const typed = cellsOf(lcd, item.value);
  const groups = item.characters ? [item.characters] : [LETTERS, LETTERS.toUpperCase(), "0123456789", SIGNS];
  // The commands come between the groups, so that they are never far away.
  const wheel = groups.reduce<string[]>(
    (all, group) => all.concat(DONE, cellsOf(lcd, group).filter(Boolean), DELETE),
    [],
  );
  let at = 0;
  wheel.splice(-1, 0, CANCEL);

  function rubOut(): void {
    // An empty cell is the second of a character that takes two.
    if (typed.pop() === "") typed.pop();
  }

  return {
    prompt,
    draft() {
      const offer = cellsOf(lcd, "[" + wheel[at] + "]");
      return field(typed.concat(offer), Math.max(typed.length + offer.length - lcd.cols, 0), lcd.cols);
    },
    shiftBy(steps) {
      at = (((at + steps) % wheel.length) + wheel.length) % wheel.length;
    },
    accept() {
      const offer = wheel[at];
      if (offer == DONE) return finish(typed.join(""));
      if (offer == CANCEL) return finish(item.value);
      if (offer == DELETE) return rubOut();
      if (typed.length < item.length!) typed.push(offer);
      if (typed.length >= item.length!) at = 0;
    },
    rubOut,
  };
}
