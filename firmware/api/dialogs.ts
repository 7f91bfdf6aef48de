// What a program sees of `require("CharLCD-dialogs")`, and of `pages`. Types only: none of this reaches the board.
import type { Lcd, Printable } from "../api";
import type { KeySource, Words } from "./menu";

/** A text, which is broken into rows at spaces, or the rows themselves. A row that is too long slides. */
export type Rows = Printable | readonly (Printable | null | undefined)[];
/** A function is asked again and again. */
export type Message = Rows | (() => Rows);

export interface Dialog {
  /** Takes it away, with no call of `done`. */
  close(): void;
}

export interface NoticeOptions {
  /** Milliseconds after which it ends. */
  ms?: number;
  /** Any key but up and down ends it. With neither `keys` nor `ms`, it has the keys of what it covers. */
  keys?: KeySource;
  done?(): void;
}

export interface BusyOptions {
  /** Milliseconds after which it gives up. */
  ms?: number;
  /** Lets the back key give up. */
  keys?: KeySource;
  /** Is called if it gives up. */
  done?(): void;
}

export interface CountdownOptions {
  ms: number;
  /** Lets the back key stop it. */
  keys?: KeySource;
  format?(secondsLeft: number): Printable;
  /** `ranOut` is false if it was stopped. */
  done?(ranOut: boolean): void;
}

export interface QuestionOptions {
  /** By default, those of what it covers. */
  keys?: KeySource;
  /** Milliseconds with no key, after which it is cancelled. */
  ms?: number;
  words?: Partial<Words>;
}

export interface ConfirmOptions extends QuestionOptions {
  /** `true` starts it at Yes. */
  value?: boolean;
  /** To cancel is to say no. */
  done?(yes: boolean): void;
}

export interface PromptOptions extends QuestionOptions {
  title?: string;
  /** The text to start from. */
  value?: string;
  /** The most characters, up to 100; 32 by default. */
  length?: number;
  /** What can be entered; by default all of printable ASCII. */
  characters?: string;
  /** Shows a `*` for each character. */
  mask?: boolean;
  /** Gets nothing if it was cancelled. */
  done?: (text: string | undefined) => void;
}

export interface PickOptions<Choice> extends QuestionOptions {
  title?: string;
  /** The choice to start at. */
  value?: Choice;
  /** A choice's line, or what stands at the left and at the right of it. */
  format?(choice: Choice): Printable | readonly [Printable, Printable];
  /** Gets nothing, and -1, if it was cancelled. */
  done?: (choice: Choice | undefined, index: number) => void;
}

export interface DialogsModule {
  /** Shows a message, until its time is up or a key is pressed. */
  notice(lcd: Lcd, message: Message, options?: NoticeOptions): Dialog;
  /** Shows a message and moving dots, until it is closed. */
  busy(lcd: Lcd, message: Message, options?: BusyOptions): Dialog;
  /** Shows a message, the time that is left, and a bar that shrinks. */
  countdown(lcd: Lcd, message: Message, options: CountdownOptions): Dialog;
  /** Asks for yes or no. */
  confirm(lcd: Lcd, question: Message, options: ConfirmOptions): Dialog;
  /** Asks for a text. */
  prompt(lcd: Lcd, options: PromptOptions): Dialog;
  /** Asks for one of a list. */
  pick<Choice>(lcd: Lcd, choices: readonly Choice[], options: PickOptions<Choice>): Dialog;
}

/** Returns its rows, or `null` to be passed over. One that returns nothing has drawn with `lcd.show`. */
export type Page = () => Rows | null | void;

export interface PagesOptions {
  /** Milliseconds for each page; 4000 by default. With 0, only keys turn them. */
  ms?: number | (() => number);
  /** The arrows and the knob turn the pages. */
  keys?: KeySource;
  /** Is called when select or back has ended them. */
  done?(): void;
}

/** It can be a menu's `home`, and then shows only when that does. */
export interface Pages {
  (): void;
  /** Turns so many pages forwards, or back. */
  move(pages: number): void;
  close(): void;
}
