// The dialogs that ask something.
import { refuse, textOf, wholeNumber } from "../../support/checks";
import { cellsOf, widthOf } from "../../text/cells";
import { steer } from "../editors/steering";
import { stepWithin } from "../editors/steps";
import { field } from "../field";
import { meaningOf } from "../layers/keys";
import { editRows, slide } from "../sliding/slide";
import { textEditor } from "../editors/text/text-entry";
import { slideRows } from "../pages/rows";
import { newDialog, openDialog } from "./dialog";
import { readerOf, withAside } from "./message";
import type { Keys, Lcd } from "../../api";
import type { ConfirmOptions, Dialog, Message, PickOptions, PromptOptions, QuestionOptions } from "../../api/dialogs";
import type { DialogLayer } from "./dialog";

const USUAL_LENGTH = 32;
const LONGEST_TEXT = 100;

function newQuestion(lcd: Lcd, options: QuestionOptions): DialogLayer {
  const dialog = newDialog(lcd, options, true);
  if (!dialog.keys) refuse("keys", 'a device that emits "key"', undefined);
  return dialog;
}

export function confirm(lcd: Lcd, question: Message, options?: ConfirmOptions): Dialog {
  const dialog = newQuestion(lcd, options!);
  const read = readerOf(lcd, question, Math.max(lcd.rows - 1, 1));
  const words = dialog.words;
  const showsBoth = lcd.rows > 1 && widthOf(lcd, words.yes + words.no) + 4 <= lcd.cols;
  let yes = !!options && !!options.value;
  return openDialog(dialog, {
    patient: true,
    drawing(beat) {
      const chosen = "[" + (yes ? words.yes : words.no) + "]";
      if (lcd.rows == 1) return withAside(lcd, read(), chosen, beat);
      const answers = !showsBoth ? chosen : yes ? chosen + " " + words.no : " " + words.yes + " " + chosen;
      return slideRows(lcd, read().concat(answers), beat);
    },
    // A held key or a spin changes the answer only once.
    pressed(key, _, streak) {
      key = meaningOf(key);
      if (key == "select" || key == "back") dialog.conclude(yes && key == "select");
      else if (!streak && ["up", "down", "left", "right"].includes(key)) yes = !yes;
    },
    timedOut: () => dialog.conclude(false),
  });
}

/** A keypad has no use for the wheel, so there is only the end of the text, and a mark for the next character. */
function typedRows(lcd: Lcd, title: string, text: string, beat: number): string[] {
  const cells = cellsOf(lcd, text + "_");
  const row = field(cells, Math.max(cells.length - lcd.cols, 0), lcd.cols);
  return slideRows(lcd, lcd.rows > 1 ? [title, row] : [text || !title ? row : title], beat);
}

export function prompt(lcd: Lcd, options?: PromptOptions): Dialog {
  const dialog = newQuestion(lcd, options!);
  const settings = options || {};
  const title = textOf("title", settings.title ?? "");
  const editor = textEditor(
    lcd,
    {
      value: textOf("value", settings.value ?? ""),
      length: wholeNumber("length", settings.length ?? USUAL_LENGTH, 1, LONGEST_TEXT),
      characters: textOf("characters", settings.characters ?? ""),
      mask: settings.mask,
    },
    dialog.words,
    (text) => dialog.conclude(text),
  );
  const isTyped = (dialog.keys as Keys).onlyTypes;
  return openDialog(dialog, {
    patient: true,
    drawing: (beat) =>
      isTyped ? typedRows(lcd, title, editor.draft("")[0], beat) : editRows(lcd, title, editor.draft(""), beat),
    pressed: (key, turn, streak) => steer(editor, key, turn, streak) && dialog.conclude(),
    timedOut: () => dialog.conclude(),
  });
}

export function pick<Choice>(lcd: Lcd, list: readonly Choice[], options?: PickOptions<Choice>): Dialog {
  const dialog = newQuestion(lcd, options!);
  const settings = options || {};
  // A copy, so that the answer is the line that was chosen, whatever becomes of the list.
  const choices: Choice[] = list instanceof Array ? list.slice() : refuse("choices", "an array", list);
  const title = textOf("title", settings.title ?? "");
  const cancel = (): void => dialog.conclude(undefined, -1);
  let selected = Math.max(choices.indexOf(settings.value!), 0);
  let top = 0;

  function lineAt(index: number, beat: number): string {
    const line =
      index == choices.length ? dialog.words.back : settings.format ? settings.format(choices[index]) : choices[index];
    const parts = (line instanceof Array ? line : [line, ""]).map((part) => textOf("a choice with no format", part));
    return (index == selected ? ">" : " ") + slide(lcd, parts[0], parts[1], lcd.cols - 1, index == selected ? beat : 0);
  }

  return openDialog(dialog, {
    patient: true,
    drawing(beat) {
      const rows = title && lcd.rows > 1 ? slideRows(lcd, [title], beat) : [];
      top = E.clip(top, selected - (lcd.rows - rows.length) + 1, selected);
      for (let index = top; index <= choices.length && rows.length < lcd.rows; index++) rows.push(lineAt(index, beat));
      return rows;
    },
    pressed(key, _, streak) {
      key = meaningOf(key);
      if (key == "up" || key == "down") selected = stepWithin(selected + (key == "up" ? -1 : 1), choices.length + 1);
      else if (streak) return;
      else if (key == "back" || key == "left") cancel();
      else if (key != "select" && key != "right") return;
      else if (selected == choices.length) cancel();
      else dialog.conclude(choices[selected], selected);
    },
    timedOut: cancel,
  });
}
