// How a kind of menu item is written. The menu's own kinds are written in the same way.
import type { Lcd, Printable } from "../api";
import type { Menu, MenuEntry, MenuItem, Words } from "./menu";

export interface Kind<Value, Item = MenuItem<Value>> {
  /** What a value looks like, unless the item has a `format`. */
  text?(value: Value, words: Words, item: Item): Printable;
  /** Throws if the item's options are wrong. `owner` names the item, for the message. */
  check?(item: Item, owner: string): void;
  /** A stored value as the item's own, or nothing if the item cannot have it. Without this, nothing is stored. */
  fit?(value: unknown, item: Item): Value | undefined;
  /** Answers the select key. An editor that it returns has the keys until the edit is finished or cancelled. */
  select(edit: Edit<Value, Item>): Editor | void;
}

/** What a kind can ask of the menu. */
export interface Edit<Value, Item = MenuItem<Value>> {
  readonly lcd: Lcd;
  readonly words: Words;
  /** Read it afresh each time: a menu that is shown again may bring a new one. */
  readonly item: Item & { value: Value };
  /** Changes the value for now, and tells the program. */
  set(value: Value): void;
  /** Ends the edit with this value, and stores it. */
  finish(value: Value): void;
  /** Ends the edit, and undoes what `set` did. */
  cancel(): void;
  /** Runs one of the program's actions. */
  run(action: () => void): void;
  /** Enters a submenu. `make` is asked again and again, and gives the same one until its lines change.
   * `edited` is called after each change within it. */
  open(make: () => Menu | readonly MenuEntry[], edited?: () => void): void;
  /** Leaves the submenu that shows. */
  leave(): void;
}

/** The text before the brackets, within them, and after them. */
export type Draft = [before: string, chosen: string, after: string];

export interface Editor {
  /** Stands in the place of the item's label. */
  label?: string;
  /** What stands in the place of the value, which would show as `shown`. */
  draft(shown: string): Draft;
  /** `steps` is positive clockwise, and for the down key. `streak` grows during a fast spin or a long hold. */
  move(steps: number, streak: number): void;
  /** Makes the up key the positive one, as it is for numbers. */
  rises?: boolean;
  select(): void;
  /** Takes a key of a keypad, and returns true if it had a use for it. */
  type?(key: string): boolean | void;
  /** Takes the left key, which otherwise cancels. */
  rubOut?(): void;
}
