// The options that every layer has.
import { refuse, textOf } from "../../../support/checks";
import { oneOf } from "../../../support/choices";
import { ENGLISH } from "../words";
import type { KeySource, Words } from "../../../api/menu";
import type { Layer } from "../stack";

export function checkKeys(keys: KeySource | undefined): void {
  if (keys != null && (typeof keys != "object" || keys instanceof Array))
    refuse("keys", 'a device that emits "key"', keys);
}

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
