// Widgets that are only text. The font draws their block characters, so they share the slots with everything else.
// Each of those characters is three bytes of UTF-8.
import { refuse, textOf, wholeNumber } from "../support/checks";
import type { Lcd } from "../api";

/** The program's display, if it has that global. */
declare const lcd: Lcd | null | undefined;

const MOST_CELLS = 80;

/** What a sensor gives. While it is away that may be no number, which shows as a gap. */
type Reading = number | null | undefined;

function isKnown(name: string, value: Reading): value is number {
  if (typeof value == "number") return isFinite(value);
  return value != null && refuse(name, "a number", value);
}

export function bar(fraction: Reading, width: number): string {
  wholeNumber("width", width, 0, MOST_CELLS);
  const dots = isKnown("fraction", fraction) ? Math.round(E.clip(fraction, 0, 1) * width * 5) : 0;
  const rest = dots % 5;
  const full = (dots - rest) / 5;
  return "█".repeat(full) + (rest ? "▏▍▋▉".substr(rest * 3 - 3, 3) : "") + " ".repeat(width - full - (rest ? 1 : 0));
}

/** A row is cut at its end, where the newest values are. So by default there are only as many as fit the program's display. */
export function sparkline(values: ArrayLike<Reading>, min?: number, max?: number, width?: number): string {
  if (!values || typeof values != "object" || values.length == null) refuse("values", "an array", values);
  const cells = wholeNumber(
    "width",
    width ?? ((typeof lcd == "object" && lcd && lcd.cols) || MOST_CELLS),
    0,
    MOST_CELLS,
  );
  const shown: number[] = [];
  let low = Infinity;
  let high = -Infinity;
  for (let index = Math.max(values.length - cells, 0); index < values.length; index++) {
    const value = values[index];
    if (!isKnown("values[" + index + "]", value)) shown.push(NaN);
    else {
      shown.push(value);
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (isKnown("min", min)) low = min;
  if (isKnown("max", max)) high = max;
  const scale = high > low ? 7 / (high - low) : 0;
  return shown
    .map((value) => (isNaN(value) ? " " : "▁▂▃▄▅▆▇█".substr(3 * Math.round(E.clip((value - low) * scale, 0, 7)), 3)))
    .join("");
}

/** Upper and lower row of each character: F is a full cell, T a bar at the top, B one at the bottom, D both. */
const SHAPES =
  "FTF FBF|TF_ BFB|DDF FBB|DDF BBF|FBF __F|FDD BBF|FDD FBF|TTF __F|FDF FBF|FDF BBF|o o|_ .|_ ,|BB __|___ ___";
const SHAPED = "0123456789:.,- ";

/** The two rows of a digit or a sign. */
function large(character: string): string[] {
  const pieces = ["█", "▔", "▂", "⚌", "·", " "];
  const shape = SHAPES.split("|")[SHAPED.indexOf(character)];
  return shape.split(" ").map((row) => row.replace(/[FTBDo_]/g, (piece) => pieces["FTBDo_".indexOf(piece)]));
}

/** The two rows of a unit, which keeps its usual size. It stands on the lower, unless it is degrees. */
function small(unit: string): string[] {
  const blank = unit.replace(/[\xc2-\xf4][\x80-\xbf]+|[\x01-\xff]/g, " ");
  return unit.lastIndexOf("°") >= 0 || unit[0] == "\xb0" ? [unit, blank] : [blank, unit];
}

export function bigDigits(value: unknown): [string, string] {
  const text = E.toString(textOf("value", value ?? NaN), "");
  if (text.length > MOST_CELLS / 2) refuse("value", "up to 40 characters", value);
  // What JavaScript prints for a missing reading takes the room of one digit.
  const known = text.replace(/\x2dInfinity|Infinity|NaN|null|undefined/g, " ");
  const parts = known.match(/[^\d:., \x2d]+|[\d:., \x2d]/g) || [];
  // Espruino also finds an empty match at the end.
  const drawn = parts
    .filter(Boolean)
    .map((part) => (part.length == 1 && SHAPED.includes(part) ? large(part) : small(part)));
  return [drawn.map((rows) => rows[0]).join(" "), drawn.map((rows) => rows[1]).join(" ")];
}
