// What a program sees of `require("CharLCD-input")`.

export type Key = "up" | "down" | "left" | "right" | "select" | "back";

/**
 * `turn` comes only from a knob: 1 for a detent clockwise, and -1 for one the other way.
 * `streak` counts the repeats of a held key, or the detents of a fast spin, from 1.
 */
export type KeyListener<Name = Key> = (key: Name, turn?: 1 | -1, streak?: number) => void;

export interface Keys<Name = Key> {
  on(event: "key", listener: KeyListener<Name>): void;
  removeListener(event: "key", listener: KeyListener<Name>): void;
  emit(event: "key", key: Name, turn?: 1 | -1, streak?: number): void;
  /** It is a keypad with a `#`, and no arrows. */
  readonly onlyTypes?: boolean;
  /** Stops watching the pins. */
  close(): void;
}

/** Each button goes from its pin to ground. */
export interface ButtonPins<P> {
  up?: P;
  down?: P;
  left?: P;
  right?: P;
  select?: P;
  back?: P;
}

/** The encoder's common pin goes to ground, and so does its button. */
export interface EncoderPins<P> {
  /** CLK on a KY-040. Swap `a` and `b` to reverse the knob. */
  a: P;
  b: P;
  button?: P;
  /** Transitions from one detent to the next; 4 by default. */
  steps?: 2 | 4;
}

export type LadderName = "dfrobot-1.0" | "dfrobot-1.1" | "clone" | "cytron";

/** What `analogRead` gives while each key is held, from 0 to 1. */
export interface LadderLevels extends ButtonPins<number> {
  /** With no key held; 1 by default. */
  none?: number;
}

export interface LadderOptions {
  /** "dfrobot-1.0" by default. */
  levels?: LadderName | LadderLevels;
}

/** A matrix keypad, of up to five rows and five columns. */
export interface KeypadOptions<P> {
  /** From the top. */
  rows: P[];
  /** From the left. */
  cols: P[];
  /**
   * A character for each key, in reading order; or a list of rows, each of which is such a text or a list of names.
   * By default "123456789*0#", or "123A456B789C*0#D" for four columns.
   */
  layout?: string | (string | string[])[];
}

/** `require("CharLCD-plate")`. */
export interface PlateModule<Display> {
  /** The five keys of a display that is connected as "mcp23017-plate". */
  plateKeys(lcd: Display): Keys;
}

export interface InputModule<P> {
  buttons(pins: ButtonPins<P>): Keys;
  /** Clockwise is "down". A press is "select", and a long one "back". */
  encoder(pins: EncoderPins<P>): Keys;
  /** Keys that share an analog pin, as on the keypad shield. */
  ladder(pin: P, options?: LadderOptions): Keys;
  /** Its keys are their characters. */
  keypad(options: KeypadOptions<P>): Keys<string>;
  /** Gives the keys of all these inputs, and closes them all. */
  merge<Name = Key>(inputs: Keys<Name>[]): Keys<Name>;
}
