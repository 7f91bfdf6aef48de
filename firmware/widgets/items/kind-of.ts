import { linked, optional } from "../../support/optional";
import { choiceKind } from "./choice";
import { numberKind } from "./number";
import { questionKind } from "./question";
import { readingKind } from "./reading";
import { submenuKind } from "./submenu";
import { switchKind } from "./switch";
import { textKind } from "./text";
import type { Kind, MenuItem, Words } from "../../api/menu";

export type Item = MenuItem<unknown>;

const kinds = optional("key", { menu: submenuKind, question: questionKind, choices: choiceKind, length: textKind });

/** The only place that tells an item's kind from its shape. These kinds are made for each use, which saves RAM. */
export function kindOf(item: Item): Kind<unknown> {
  if (item.kind) return item.kind;
  if (item.menu) return linked(kinds, "menu")();
  if (item.question) return linked(kinds, "question")();
  if (item.choices) return linked(kinds, "choices")();
  if (typeof item.value == "number" || item.max || item.step) return numberKind() as Kind<unknown>;
  if (item.length != null) return linked(kinds, "length")() as Kind<unknown>;
  return typeof item.value == "boolean" ? (switchKind() as Kind<unknown>) : readingKind();
}

/** What an item's value looks like. If the program fails to say, its error stands there, and the menu goes on. */
export function valueText(item: Item, words: Words): string {
  try {
    let value = item.value;
    if (typeof value == "function") value = value();
    const kind = !item.format && kindOf(item);
    value = !kind ? item.format!(value) : kind.text ? kind.text(value, words, item) : value;
    return value == null ? "" : typeof value == "boolean" ? (value ? words.on : words.off) : "" + value;
  } catch (error) {
    return "" + error;
  }
}
