import type { Edit, Editor, MenuEntry, MenuItem, MenuOptions, ShownMenu, Words } from "../../api/menu";
import type { Layer } from "../layers/stack";
import type { Marks } from "./marks";

export type Item = MenuItem<unknown> & Marks<Entries>;
/** A menu by its labels. The entry "" is really its options. */
export type Entries = Record<string, MenuEntry>;

/** A line's label and value, and how many cells they fill. */
export type Line = [label: string, value: string, cells: number];

/** The menu itself, or one within it. */
export interface Page {
  entries: Entries;
  settings: MenuOptions;
  /** The labels of the lines that show. The menu's own way back is "". */
  labels: string[];
  /** The label of the line that goes back, if that is the program's. */
  wayBack?: string;
  /** Some of its items come and go. */
  hides?: boolean;
  /** The edit that opened it, with what that gave to `open`. */
  opener?: Editing;
  make?: () => unknown;
  edited?: () => void;
  outer?: Page;
  /** It is the first page of a menu that has a parent. */
  isChild?: boolean;
  /** The first line that shows. */
  topLine: number;
  /** The lines as they were last worked out, which serve for as long as only the pointer moves. */
  measured: (Line | undefined)[];
  titleRow?: string;
}

/** What follows a select on an item. */
export interface Editing extends Edit<unknown> {
  session: Session;
  item: Item & { value: unknown };
  /** The item's page, and its label there. */
  origin: Page;
  entry: string;
  /** The value that a cancel goes back to. */
  before: unknown;
  wasSet?: boolean;
}

/** A menu while it is shown. */
export interface Session extends Layer {
  readonly words: Words;
  readonly handle: { visible: boolean } & ShownMenu;
  readonly root: Page;
  page: Page;
  /** The menu whose action showed this one, and the other way round. */
  readonly parent?: Session;
  child?: Session;
  /** Another menu has taken its place. */
  replaced?: boolean;
  closed?: boolean;
  /** It lasts until the program has heard of the last change, and the editor only while it has the keys. */
  editing?: Editing;
  editor?: Editor;
  /** The action of a way back is running. */
  leaving?: boolean;
  /** It was an action that drew over the menu, so the next key is still meant for the menu. */
  lentToAction?: boolean;
  /** A value could not be stored. That is shown until the next key. */
  unsaved?: boolean;
  /** How many ticks have passed since the last key. */
  beat: number;
  drawn?: string;
  ticker?: number;
  redrawTimer?: number;
  idleTimer?: number;
}
