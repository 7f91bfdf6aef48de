// What a program sees of `require("CharLCD-menu")`. Types only: none of this reaches the board.
import type { Lcd, Printable } from "../api";

/** The entry `""` of a menu. Espruino's options for fonts and colours are allowed, and mean nothing here. */
export interface MenuOptions {
  title?: string;
  /** The index of the selected line, kept up to date. */
  selected?: number;
  /** Adds "< Back" as the first line, and answers the back key. */
  back?(): void;
  /** Called when the menu is closed or replaced. */
  remove?(): void;
  /** The Storage file that keeps the values of this menu, and of those within it. */
  store?: string;
  /** Milliseconds with no key, after which `home` gets the glass. */
  timeout?: number;
  /** Draws the program's own screen. It is called every 400 ms while that has the glass. */
  home?(): void;
}

/** A line with a value, a submenu or a question. `Value` is what its callbacks are given. */
export interface MenuItem<Value = Printable> {
  /** A function is a read-only value, which is asked for again and again. */
  value?: Value | (() => Value);
  format?(value: Value): Printable;
  onchange?(value: Value): void;
  min?: number;
  max?: number;
  step?: number;
  /** Past one end comes the other. By default choices wrap, and numbers do not. */
  wrap?: boolean;
  choices?: readonly Value[];
  /** Makes a text editable, up to so many characters. */
  length?: number;
  /** What can be entered in a text; by default all of printable ASCII. */
  characters?: string;
  /** `false` keeps this value out of the menu's file. */
  store?: false;
  menu?: Menu;
  /** Asks this, and calls `onyes` if the answer is yes. */
  question?: string;
  onyes?(): void;
  /** The label, in a menu that is an array. */
  title?: string;
}

// A callback's parameter cannot be inferred from the `value` beside it.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type MenuEntry = MenuItem<any> | (() => void) | null | undefined;

/** Labels in order, as for Espruino's `E.showMenu`. */
export type Menu = { ""?: MenuOptions & Record<string, unknown> } & { [label: string]: MenuEntry | MenuOptions };

export interface ShownMenu {
  /** False while the home screen has the glass, and once the menu is closed. */
  readonly visible: boolean;
  /** Goes down so many lines, or up if negative. It lowers a number that is being edited. */
  move(lines: number): void;
  select(): void;
  /** Cancels an edit, or leaves a submenu, or else goes to the home screen. */
  back(): void;
  draw(): void;
  /** Stops listening and drawing, and leaves the glass as it is. */
  close(): void;
}

/** Anything that emits "key", such as the devices of `CharLCD-input`. */
export interface KeySource {
  on(event: "key", listener: (key: string, turn?: number) => void): void;
  removeListener(event: "key", listener: (key: string, turn?: number) => void): void;
}

export interface MenuModule {
  /** Shows a menu in the place of any other on that display. */
  showMenu(lcd: Lcd, menu: Menu | readonly MenuEntry[], keys?: KeySource): ShownMenu;
  /** Closes the display's menu. */
  showMenu(lcd: Lcd): void;
}
