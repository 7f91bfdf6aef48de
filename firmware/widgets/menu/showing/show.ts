import { linked } from "../../../support/optional";
import { checkLcd } from "../../checks";
import { addLayer } from "../../layers/changing/changes";
import { checkKeys, wordsOf } from "../../layers/changing/options";
import { layersOf } from "../../layers/stack";
import { optionsOf } from "../../items/menus";
import { loading, menusOn, startSession } from "../session";
import { listLines, openPage } from "../working/lines";
import { cancel } from "../working/navigation";
import { announceSafely } from "./keeping";
import { handOver, parentFor } from "./succession";
import { survey } from "./survey";
import type { Lcd } from "../../../api";
import type { KeySource } from "../../../api/menu";
import type { Entries, Item, Session } from "../types";

/** Checks a menu, and gives new items their stored values. Returns those that this changed. */
function prepare(menu: Entries): Item[] {
  // The simulator listens to this, and names the options that look misspelt.
  E.emit("showMenu", menu);
  const found = survey(menu);
  return found.waiting[0] && optionsOf(menu).store
    ? linked(loading, "store")(menu, found.changeable, found.waiting)
    : [];
}

/** Makes a menu a layer. It is not drawn yet. */
export function showOn(lcd: Lcd, entries?: Entries, keys?: KeySource): Session | undefined {
  checkLcd(lcd);
  checkKeys(keys);
  const shown = menusOn(lcd);
  const last = shown[shown.length - 1];
  if (entries === undefined) return void (last && shown[0].close());

  const restored = prepare(entries);
  const words = wordsOf(optionsOf(entries).words, last && (last.acting ? last : last.parent));
  const root = openPage(entries, words);
  const parent = last && parentFor(shown, root);
  root.isChild = !!parent;
  if (parent) listLines(root, words);
  const session = startSession(lcd, root, words, keys || (parent && parent.keys), parent);
  const place = shown.indexOf(parent!) + 1;
  if (shown[place]) handOver(shown[place], session);
  // Any other edit is dropped first, since its `onchange` may show a menu too.
  shown.forEach(cancel);

  const replaced = menusOn(lcd)[place];
  const layers = layersOf(lcd);
  // A dialog that covers a menu goes on covering the one that takes its place.
  addLayer(session, replaced && layers.slice(layers.indexOf(replaced)).find((layer) => layer.hold));
  if (parent) parent.child = session;
  if (replaced) {
    replaced.replaced = true;
    replaced.close();
  }
  // The item of an edit that goes on has kept its value.
  restored.forEach((item) => (session.editing && item == session.editing.item) || announceSafely(item));
  return session;
}
