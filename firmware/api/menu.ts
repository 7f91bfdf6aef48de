// What a program sees of `require("CharLCD-menu")`. Types only: none of this reaches the board.
import type { Lcd, Printable } from "../api";
import type { Kind } from "./kinds";

export type * from "./kinds";

/** What menus and dialogs say by themselves. */
export interface Words {
  on: string;
  off: string;
  yes: string;
  no: string;
  back: string;
  ok: string;
  del: string;
  esc: string;
  /** The last line of a list. */
  add: string;
  /** Shown when a value could not be stored. */
  unsaved: string;
}

/** What Espruino's own menus take for fonts, colours and places. They mean nothing here. */
type GraphicsOption =
  | `${"x" | "y"}${"" | "2"}`
  | `c${"B" | "F" | "HB" | "HF"}`
  | "font"
  | "fontHeight"
  | "predraw"
  | "preflip"
  | "scroll"
  | "rowHeight";

/** The entry `""` of a menu. */
export interface MenuOptions extends Partial<Record<GraphicsOption, unknown>> {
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
  /** Answers a key on the home screen. The menu comes back only once `open` is called. */
  unlock?(open: () => void): void;
  /** `false` stops the selection at the ends. */
  wrap?: boolean;
  words?: Partial<Words>;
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
  /** If they arrive later, give a function, or an empty list that you fill. */
  choices?: readonly Value[] | (() => readonly Value[]);
  /** Makes a text editable, up to so many characters. */
  length?: number;
  /** What can be entered in a text; by default all of printable ASCII. */
  characters?: string;
  /** Shows a `*` for each character of a text. */
  mask?: boolean;
  /** Leaves the line out while this is true. */
  hidden?(): boolean;
  /** `false` keeps this value out of the menu's file. */
  store?: false;
  /** Makes it an item of that kind, whatever its shape. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each kind has its own type of item
  kind?: Kind<Value, any>;
  menu?: Menu | readonly MenuEntry[];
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
export type Menu = { ""?: MenuOptions } & { [label: string]: MenuEntry | MenuOptions };

export interface ShownMenu {
  /** False while the home screen has the glass, and once the menu is closed. */
  readonly visible: boolean;
  /** Goes down so many lines, or up if negative. It lowers a number that is being edited. */
  move(lines: number): void;
  select(): void;
  /** Cancels an edit, or leaves a submenu, or else goes to the home screen. */
  back(): void;
  draw(): void;
  /** Stores the values as they are now. Returns false if Storage could not take them. */
  save(): boolean;
  /** Goes back to the program's own values, and forgets the stored ones. Returns false if Storage failed. */
  reset(): boolean;
  /** Drops an unfinished edit. */
  cancel(): void;
  /** Drops an unfinished edit, and stops listening and drawing. */
  close(): void;
}

/** Anything that emits "key", such as the devices of `CharLCD-input`. */
export interface KeySource {
  on(event: "key", listener: (key: string, turn?: number, streak?: number) => void): void;
  removeListener(event: "key", listener: (key: string, turn?: number, streak?: number) => void): void;
}

export interface MenuModule {
  /** Closes the display's menus. */
  showMenu(lcd: Lcd): void;
  /** Shows a menu in the place of any other on that display, or over the one whose action calls this. */
  showMenu(lcd: Lcd, menu: Menu | readonly MenuEntry[], keys?: KeySource): ShownMenu;
  /** Gives a menu's items their stored values, and shows nothing. */
  loadSettings(menu: Menu | readonly MenuEntry[]): void;
}
