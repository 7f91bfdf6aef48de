import { textOf } from "../../support/checks";
import { oneOf } from "../../support/choices";
import type { Layer } from "./stack";
import type { Words } from "../../api/menu";

export const ENGLISH: Words = {
  on: "On",
  off: "Off",
  yes: "Yes",
  no: "No",
  back: "< Back",
  ok: "OK",
  del: "Del",
  esc: "Esc",
  add: "Add",
  unsaved: "Not saved",
};

/** A layer says what the one below it does, but for its own words. */
export function wordsOf(own: Partial<Words> | undefined, below: Layer | undefined): Words {
  const words = (below && below.words) || ENGLISH;
  if (!own) return words;
  Object.keys(own).forEach((name) => {
    oneOf("a name in words", name, Object.keys(ENGLISH));
    textOf("words." + name, own[name as keyof Words]);
  });
  return Object.assign({}, words, own);
}
