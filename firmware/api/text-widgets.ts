// What a program sees of CharLCD-terminal, CharLCD-pager and CharLCD-canvas.
import type { Keys } from "./input";

/** A serial port, or anything else that emits "data". */
export interface DataSource {
  on(event: "data", listener: (text: string) => void): void;
  removeListener(event: "data", listener: (text: string) => void): void;
}

export interface Terminal {
  /** Takes text with its control characters and ANSI codes, in pieces of any size. */
  write(text: string | number | boolean): void;
  clear(): void;
  /** Writes whatever the port receives. */
  listen(port: DataSource): void;
  /** Shows the board's console, which goes on working where it was. */
  showConsole(): void;
  /** Draws what is waiting, and lets go of the ports and the console. */
  close(): void;
}

export interface TerminalModule<Display> {
  terminal(lcd: Display): Terminal;
}

export interface PagerOptions {
  /** They turn the pages. Without them, a timer does. */
  keys?: Keys;
  /** Milliseconds for each page; 3000 by default. */
  interval?: number;
  /** Is called when the reader has passed the last page. Without it, the timer starts again from the first. */
  done?: () => void;
}

export interface Pager {
  /** Turns so many pages forwards, or back. */
  move(pages: number): void;
  close(): void;
}

export interface PagerModule<Display> {
  pager(lcd: Display, text: string, options?: PagerOptions): Pager;
}

/** A frame that is drawn in memory, and then shown in one go. */
export interface Canvas {
  /** Draws a text, or a list of rows, anywhere at all: what lies off the glass is left out. */
  draw(col: number, row: number, picture: string | number | readonly string[]): void;
  clear(): void;
  show(): void;
}

export interface CanvasModule<Display> {
  canvas(lcd: Display): Canvas;
}
