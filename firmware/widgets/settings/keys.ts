// The key of a value in its file: the names of the lines that lead to it, with slashes between, as in "Network/Name".
import type { Entries, Item } from "../menu/types";

/**
 * A line's name is its label, with `~` and `/` written as in a JSON pointer. In an array it is the title, and `~2` or
 * more follows one that came before. A `~` follows one that looks like an index, or that Espruino would hide.
 */
function nameOf(entries: Entries, label: string): string {
  const title = entries instanceof Array && (entries[label] as Item).title;
  const name = E.toString(title || label, "")
    .split("~")
    .join("~0")
    .split("/")
    .join("~1");
  if (!title) return name;
  const place = (entries as unknown as Item[])
    .slice(0, +label + 1)
    .filter((item) => item && item.title == title).length;
  if (place > 1) return name + "~" + place;
  return name == "" + +name || name == "__proto__" || name == "constructor" ? name + "~" : name;
}

/** The key of each of `items` that the menu stores. It goes level by level, so a key is the shortest route. */
export function keysOf(menu: Entries, items: Item[]): (string | undefined)[] {
  const keys: string[] = [];
  const menus = [menu];
  const trails = [""];
  let at = 0;

  function meet(label: string): void {
    const item = menus[at][label] as Item;
    if (!label || !item || item.store === false) return;
    const index = items.indexOf(item);
    if (index >= 0) keys[index] ||= trails[at] + nameOf(menus[at], label);
    if (!item.menu || menus.includes(item.menu as Entries)) return;
    menus.push(item.menu as Entries);
    trails.push(trails[at] + nameOf(menus[at], label) + "/");
  }

  for (; menus[at] && Object.keys(keys).length < items.length; at++) Object.keys(menus[at]).forEach(meet);
  return keys;
}

/** The items that a key leads to by any route. Older files have bare labels in their keys, and indexes for arrays. */
export function itemsAt(entries: Entries, key: string): Item[] {
  let found: Item[] = [];
  Object.keys(entries).forEach((label) => {
    const item = entries[label] as Item;
    if (!label || !item || typeof item != "object") return;
    const name = [nameOf(entries, label), E.toString(label, "")].find((each) => (key + "/").startsWith(each + "/"));
    if (name == key) found.push(item);
    else if (name && item.menu) found = found.concat(itemsAt(item.menu as Entries, key.substr(name.length + 1)));
  });
  return found;
}
