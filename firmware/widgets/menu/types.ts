import type { Lcd } from "../../api";
import type { MenuEntry, MenuItem, MenuOptions, ShownMenu } from "../../api/menu";

export type Item = MenuItem<unknown>;
/** A menu by its labels. The entry "" is really its options. */
export type Entries = Record<string, MenuEntry>;

/** The menu itself, or one within it. @sealed */
export interface Page {
  entries: Entries;
  labels: string[];
  settings: MenuOptions;
  heading?: string;
  /** The labels that lead to it, each with a slash after it. */
  trail: string;
  outer?: Page;
  /** The first line that shows. */
  topLine: number;
  /** The lines as they were last laid out, which serve for as long as only the pointer moves. */
  fitted: (string | undefined)[];
  fittedTitle?: string;
}

/** @sealed */
export interface Editor {
  /** Shown in the place of the label. */
  prompt: string;
  isNumber?: boolean;
  /** What stands in the place of the value, which would show as `shown`. */
  draft(shown: string): string;
  shiftBy(steps: number): void;
  /** Takes a select, and calls `finish` if that ends the edit. */
  accept(): void;
  /** Ends the edit with the value that it began with. */
  cancel?(): void;
  /** Takes the left key, which otherwise cancels. */
  rubOut?(): void;
}

/** Ends an edit, and makes `value` the item's. */
export type Finish = (value: unknown) => void;

/** A menu while it is shown. @sealed */
export interface Session {
  lcd: Lcd;
  handle: { visible: boolean } & ShownMenu;
  /** The outermost page's options. */
  rootSettings: MenuOptions;
  page: Page;
  editor?: Editor;
  /** How many ticks have passed since the last key. */
  beat: number;
  /** An action has written to the glass, which is left to it until the next key. */
  lent?: boolean;
}
