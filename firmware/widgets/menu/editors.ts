// Editing a value, from the select that begins it to the one that ends it.
import { leaveRam } from "./passing";
import { save } from "./store";
import { textEditor } from "./text-entry";
import { announce, limited } from "./values";
import type { Editor, Finish, Item, Session } from "./types";

/** A number or a choice. It changes in place, and the program hears of each step. */
function valueEditor(prompt: string, item: Item, finish: Finish): Editor {
  return {
    prompt,
    isNumber: !item.choices,
    draft: (shown) => "[" + shown + "]",
    shiftBy(steps) {
      const choices = item.choices;
      if (choices) {
        const count = choices.length;
        const index = choices.indexOf(item.value) + steps;
        item.value = choices[item.wrap === false ? E.clip(index, 0, count - 1) : ((index % count) + count) % count];
      } else {
        item.value = limited(item, (item.value as number) - steps * (item.step || 1));
      }
      announce(item);
    },
    accept: () => finish(item.value),
  };
}

function questionEditor(item: Item, finish: Finish, act: (action: () => void) => void): Editor {
  let yes = false;
  return {
    prompt: item.question!,
    draft: () => (yes ? "[Yes]" : "[No]"),
    shiftBy: () => (yes = !yes),
    accept() {
      finish(item.value);
      if (yes) act(item.onyes!);
    },
  };
}

/** Answers a select on an item. `act` runs one of the program's actions. */
export function edit(session: Session, label: string, item: Item, act: (action: () => void) => void): void {
  const prompt = item.title || label;
  const before = item.value;
  const file = session.rootSettings.store;

  // The file comes first, since `onchange` may show a menu that reads it.
  function finish(value: unknown): void {
    const isNews = value !== item.value;
    session.editor = undefined;
    item.value = value;
    try {
      if (file && value !== before && item.store !== false) save(file, session.page.trail + label, value);
    } catch (error) {
      // Not `finally`, where Espruino drops what `onchange` throws.
      if (isNews) announce(item);
      throw error;
    }
    if (isNews) announce(item);
  }

  leaveRam();
  if (item.question) session.editor = questionEditor(item, finish, act);
  else if (item.choices || typeof before == "number") session.editor = valueEditor(prompt, item, finish);
  else if (item.length) session.editor = textEditor(session.lcd, prompt, item, finish);
  if (session.editor) session.editor.cancel = () => finish(before);
  else if (typeof before == "boolean") finish(!before);
  else if (item.onchange) act(() => announce(item));
}
