// What a program holds of the menu. The work is done in showing/, which takes RAM only while it runs.
import { loadAfresh } from "./showing/keeping";
import { showOn } from "./showing/show";
import type { Lcd } from "../../api";
import type { KeySource, ShownMenu } from "../../api/menu";
import type { Entries } from "./types";

export function showMenu(lcd: Lcd, entries?: Entries, keys?: KeySource): ShownMenu | undefined {
  return showOn(lcd, entries, keys);
}

export function loadSettings(menu: Entries): void {
  loadAfresh(menu);
}
