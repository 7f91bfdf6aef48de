import { refuse, wholeNumber } from "../../support/checks";
import { textEditor } from "../editors/text/text-entry";
import { charactersIn } from "./characters";
import type { Kind } from "../../api/menu";

const LONGEST_TEXT = 100;

export function textKind(): Kind<string> {
  return {
    text: (value, _, item) => (item.mask ? "*".repeat(charactersIn(value).length) : value),
    check(item, owner) {
      if (typeof item.value != "string") refuse(owner + "value", "text", item.value);
      wholeNumber(owner + "length", item.length, 1, LONGEST_TEXT);
    },
    fit(value, item) {
      if (typeof value != "string") return;
      const characters = charactersIn(value);
      // An edit can leave some of the program's own text standing.
      const allowed = item.characters && E.toString(item.characters, item.value);
      if (characters.length <= item.length! && (!allowed || characters.every((each) => allowed.lastIndexOf(each) >= 0)))
        return value;
    },
    select: (edit) =>
      textEditor(edit.lcd, edit.item, edit.words, (text) => (text == null ? edit.cancel() : edit.finish(text))),
  };
}
