// A terminal on the glass. Text is gathered between drawings, so it can come far faster than a display takes it.
import { refuse, textOf } from "../../support/checks";
import { checkLcd } from "../checks";
import { addLayer, removeLayer } from "../layers/changing/changes";
import { meaningOf } from "../layers/keys";
import { paint, topOf } from "../layers/stack";
import { textIn } from "../row";
import { tapConsole } from "./console";
import { read } from "./reader";
import { clearSheet } from "./sheet";
import { shortened } from "./skipping";
import type { Lcd, Terminal } from "../../api";
import type { Layer } from "../layers/stack";
import type { Reader } from "./reader";

/** Milliseconds from the end of one drawing to the next. Liquid crystal is slower than that. */
const REST = 50;
/** A program that writes in a loop lets no timer run, so after this long a write draws by itself. */
const OVERDUE = 250;
/** Bytes that may wait to be read. */
const MOST_WAITING = 1024;

export function terminal(lcd: Lcd): Terminal {
  checkLcd(lcd);
  const blankRow = " ".repeat(lcd.cols);
  const lines = new Array<string>(lcd.rows).fill(blankRow);
  const reader: Reader = { lcd, cols: lcd.cols, blankRow, lines, x: 0, y: 0, begun: "" };
  let waiting = "";
  /** Nothing has been written since the sheet was brought up to date. */
  let isFresh = true;
  let drawnAt = -1;
  let timer: number | undefined;
  let showsConsole = false;
  /** What `close` has to undo. Nothing once it has. */
  let undoings: (() => void)[] | undefined = [];

  function catchUp(): void {
    waiting = read(reader, waiting.length > lcd.cols ? shortened(waiting, lcd.cols, lcd.rows) : waiting);
  }

  function show(): void {
    if (timer) clearTimeout(timer);
    timer = undefined;
    paint(layer, reader.lines.map(textIn));
    drawnAt = getTime();
  }

  function draw(): void {
    catchUp();
    show();
  }

  /** In two turns, between which the board empties its queue of received bytes. */
  function drawLater(): void {
    timer = setTimeout(() => {
      catchUp();
      isFresh = true;
      timer = setTimeout(() => {
        show();
        if (!isFresh) drawLater();
      }, 1);
    }, REST);
  }

  function write(value: unknown): void {
    if (!undoings) return;
    waiting += E.toString(textOf("text", value), "");
    isFresh = false;
    if (Math.abs(getTime() - drawnAt) * 1000 > (timer ? OVERDUE : REST)) return draw();
    if (waiting.length > MOST_WAITING) waiting = shortened(waiting, lcd.cols, lcd.rows);
    if (waiting.length > MOST_WAITING) waiting = read(reader, waiting);
    if (!timer) drawLater();
  }

  function close(): void {
    const all = undoings || [];
    undoings = undefined;
    all.forEach((undo) => undo());
    if (timer) draw();
    removeLayer(layer);
  }

  const below = topOf(lcd);
  const layer: Layer = {
    lcd,
    // One that a menu's action opens leads back to the menu.
    keys: below && below.acting ? below.keys : undefined,
    words: below && below.words,
    reveal: draw,
    hear: (key) => (!layer.lent && ["back", "select"].includes(meaningOf(key)) ? close() : draw()),
    close,
  };
  addLayer(layer);
  paint(layer, []);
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
