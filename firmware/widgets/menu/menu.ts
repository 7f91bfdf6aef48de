// What a program holds of the menu. The work is done in showing/, which takes RAM only while it runs.
import { latest } from "./session";
import { loadAfresh } from "./showing/keeping";
import { showOn } from "./showing/show";
import type { Lcd } from "../../api";
import type { KeySource, ShownMenu } from "../../api/menu";
import type { Entries } from "./types";

export function showMenu(lcd: Lcd, entries?: Entries, keys?: KeySource): ShownMenu | undefined {
  const session = showOn(lcd, entries, keys);
  if (!session) return;
  session.handle.draw();
  return latest(session).handle;
}

export function loadSettings(menu: Entries): void {
  loadAfresh(menu);
}
