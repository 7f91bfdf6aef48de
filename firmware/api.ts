// What a program sees of `require("CharLCD")`. Types only: none of this reaches the board.

import type { BackpackMap, BackpackName, LatchWiring } from "./api/backpacks";
import type { Page, Pages, PagesOptions } from "./api/dialogs";
import type { Light, LightChipOptions, LightPins } from "./api/light";

export type * from "./api/backpacks";
export type * from "./api/dialogs";
export type * from "./api/input";
export type * from "./api/text-widgets";
export type * from "./api/menu";
export type * from "./api/fields";
export type * from "./api/light";

export type RomName = "A00" | "A02" | "western" | "cyrillic" | "kana";
export type CursorStyle = "off" | "line" | "block" | "both";
export type Printable = string | number | boolean;

export interface Options {
  /** A datasheet's or a product's name, or a size such as "16x2" (the default), "20x4" or "16x1-split". */
  panel?: string;
  /** With a size as `panel`, a controller that is no plain HD44780, such as "ST7032". */
  controller?: string;
  cols?: number;
  rows?: number;
  /** The controller's character ROM; "A00" by default, unless the controller implies another. */
  rom?: RomName;
  /** The display's supply in volts; 5 by default. Below 4.5 the bus runs slower. */
  vdd?: number;
  /** A factor on every execution time, for slow clones. */
  slow?: number;
  /** Checks or refreshes the display with this period, in milliseconds. */
  heal?: number;
}

export interface ParallelWiring<P> extends LightPins<P> {
  rs: P;
  e: P;
  /** DB4..DB7 or DB0..DB7, lowest first. */
  data: P[];
  /** Enables the busy flag and reads. A 5 V display then drives 5 V into the data pins. */
  rw?: P;
  /** A 40x4 panel's second enable. */
  e2?: P;
}

export interface SpiWiring<P> extends LightPins<P> {
  cs: P;
  rs: P;
}

export interface I2cOptions<P = unknown> extends Options, LightChipOptions, LightPins<P> {
  address?: number;
  backpack?: BackpackName | BackpackMap;
  /** Behind a PCF8574: awaits the busy flag after Clear and Home, and has `heal` read before it writes. */
  rw?: boolean;
  /** Over twice as fast on an Espruino Pico or WiFi, where a plug that is pulled in mid-write then stalls it for up to 33 s. */
  longWrites?: boolean;
}

export interface SpiOptions extends Options {
  backpack?: "74hc595" | BackpackMap;
}

export interface Modes {
  /** Which way the cursor moves after each character. */
  direction?: "right" | "left";
  /** Shifts the display after each character, so that the cursor seems to stand still. */
  autoscroll?: boolean;
  lines?: 1 | 2;
  /** The tall font exists only in one-line mode, and selects it. */
  font?: "normal" | "tall";
}

export interface Lcd {
  readonly cols: number;
  readonly rows: number;
  /** Writes at the cursor, wrapping in reading order. `\n` starts the next row, `\r` the same one. */
  print(value: Printable): void;
  /** Writes ROM codes at the cursor, with no decoding. */
  printRaw(bytes: ArrayLike<number> | string): void;
  /** Makes the glass show exactly these rows, sending only what changed. */
  show(rows: readonly (Printable | null | undefined)[] | Printable): void;
  /** Updates one field, padded or cut to `width`. It never wraps, and leaves the cursor alone. */
  put(col: number, row: number, value: Printable, width?: number): void;
  setCursor(col: number, row: number): void;
  /** Moves the cursor along the display's memory, positive to the right. */
  moveCursor(cells: number): void;
  clear(): void;
  home(): void;
  cursor(style: CursorStyle): void;
  display(on: boolean): void;
  /** Does the nearest that the hardware can: where it only switches, any light at all is on. */
  backlight(light: Light): void;
  /** The light that was last set; at first, true. */
  backlight(): Light;
  /** From 0 to 1, where the controller sets it or the wiring has a `contrast` pin. */
  contrast(level: number): void;
  /** The hardware shift, positive to the right. */
  scroll(cells: number): void;
  mode(modes: Modes): void;
  /** Stores eight 5-bit rows in slot 0 to 7, which automatic glyphs then leave alone. */
  createChar(slot: number, rows: ArrayLike<number>): void;
  /** Gives a character a drawing of your own, as up to eight rows of five bits, or of five `#` or `.`. It takes a slot only while shown. */
  createChar(character: string, rows: readonly string[] | ArrayLike<number>): void;
  /** Sends any instruction, and keeps track of its effect. */
  command(byte: number): void;
  /** Reads the address counter. Needs `rw`, or a PCF8574 backpack. */
  read(what: "address"): number;
  /** Reads display or glyph memory. Needs `rw`, or a PCF8574 backpack. */
  read(what: "ddram" | "cgram", address: number, count: number): Uint8Array;
  /** Resynchronises the bus and restores modes, glyphs and text, without a Clear. */
  refresh(): void;
  /** Stops every timer that the driver and its widgets started. */
  close(): void;
}

export interface CharLcdModule<P, I, S> {
  connect(wiring: ParallelWiring<P>, options?: Options): Lcd;
  connectI2C(i2c: I, options?: I2cOptions<P>): Lcd;
  connectSPI(spi: S, wiring: SpiWiring<P> | LatchWiring<P>, options?: SpiOptions): Lcd;
}

export type Alignment = "left" | "center" | "right";

/** A widget that runs on a timer. */
export interface Running {
  stop(): void;
}

export interface MarqueeOptions {
  /** The field's first column; 0 by default. */
  col?: number;
  /** The rest of the row by default. */
  width?: number;
  /** Milliseconds for each step; 400 by default. */
  interval?: number;
}

/** `require("CharLCD-widgets")`. The widgets that return text go into `show`, `put` or `print`. */
export interface WidgetsModule {
  /** A bar `width` cells long, filled to `fraction` (0 to 1) in steps of one dot. A missing reading leaves it empty. */
  bar(fraction: number | null | undefined, width: number): string;
  /**
   * One cell for each of the last `width` values (by default as many as `lcd` has columns), scaled between `min` and
   * `max` (by default their own). A missing reading is a gap.
   */
  sparkline(values: ArrayLike<number | null | undefined>, min?: number, max?: number, width?: number): string;
  /** Two rows that draw digits, spaces and `:.,-` large, and a unit in its usual size. A missing reading is a gap. */
  bigDigits(value: Printable | null | undefined): [string, string];
  /** Pads or cuts a text to `width` cells. */
  align(lcd: Lcd, value: Printable, width: number, alignment?: Alignment): string;
  /** Breaks a text into rows of `width` cells, at spaces. Given the display, it knows which kana take two. */
  wrap(text: Printable, width: number, lcd?: Lcd): string[];
  /** Moves a text through one row. */
  marquee(lcd: Lcd, row: number, value: Printable, options?: MarqueeOptions): Running;
  /** Shows these screens in turn. */
  pages(lcd: Lcd, screens: readonly Page[], options?: PagesOptions): Pages;
  /** Darkens the display once its content has stood for `after` ms (30 minutes); a change wakes it. */
  screenSaver(lcd: Lcd, after?: number): Running;
}

/** What `require("HD44780")` connects: the surface of Espruino's own module. */
export interface StockLcd {
  /** Takes a byte, and as its second argument anything true for an instruction. */
  write(byte: number, instruction?: unknown): void;
  clear(): void;
  print(text: string): void;
  cursor(block?: unknown): void;
  setCursor(col: number, row: number): void;
  createChar(slot: number, rows: ArrayLike<number>): void;
}
