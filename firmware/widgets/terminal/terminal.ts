// A terminal on the glass. Text is gathered between drawings, so it can come far faster than a display takes it.
import { CLOSED } from "../../screen/events";
import { watch } from "../../screen/watching";
import { refuse, textOf } from "../../support/checks";
import { checkLcd } from "../checks";
import { textIn } from "../row";
import { tapConsole } from "./console";
import { read } from "./reader";
import { clearSheet } from "./sheet";
import type { Lcd, Terminal } from "../../api";
import type { Reader } from "./reader";

/** Milliseconds from the end of one drawing to the next. Liquid crystal is slower than that. */
const REST = 50;
/** Bytes that may wait to be read. */
const MOST_WAITING = 1024;

export function terminal(lcd: Lcd): Terminal {
  checkLcd(lcd);
  const blankRow = " ".repeat(lcd.cols);
  const lines = new Array<string>(lcd.rows).fill(blankRow);
  const reader: Reader = { lcd, cols: lcd.cols, blankRow, lines, x: 0, y: 0, begun: "" };
  let waiting = "";
  let drawnAt = -1;
  let timer: number | undefined;
  let showsConsole = false;
  /** What `close` has to undo. Nothing once it has. */
  let undoings: (() => void)[] | undefined = [watch(lcd, (event) => event == CLOSED && close())];

  function draw(): void {
    if (timer) clearTimeout(timer);
    timer = undefined;
    waiting = read(reader, waiting);
    lcd.show(reader.lines.map(textIn));
    drawnAt = getTime();
  }

  function write(value: unknown): void {
    if (!undoings) return;
    waiting += E.toString(textOf("text", value), "");
    // A program that writes in a loop lets no timer run.
    if (Math.abs(getTime() - drawnAt) > REST / 1000) return draw();
    if (waiting.length > MOST_WAITING) waiting = read(reader, waiting);
    timer = timer || setTimeout(draw, REST);
  }

  function close(): void {
    const all = undoings || [];
    undoings = undefined;
    all.forEach((undo) => undo());
    if (timer) draw();
  }

  lcd.show([]);
  return {
    write,
    clear() {
      waiting = reader.begun = "";
      clearSheet(reader);
      if (undoings) draw();
    },
    listen(port) {
      if (!port || typeof port != "object") refuse("port", "a serial port", port);
      if (!undoings) return;
      port.on("data", write);
      undoings.push(() => port.removeListener("data", write));
    },
    showConsole() {
      if (undoings && !showsConsole) undoings.push(tapConsole(write));
      showsConsole = true;
    },
    close,
  };
}
