// Widgets that are only text. The font draws their block characters, so they share the slots with everything else.
import { refuse, textOf, wholeNumber } from "../support/checks";

const MOST_CELLS = 80;

function finite(name: string, value: number): number {
  if (typeof value != "number" || !isFinite(value)) refuse(name, "a number", value);
  return value;
}

/** The character U+2580 + offset, of Unicode's block elements, as UTF-8. */
function block(offset: number): string {
  return "\xe2\x96" + E.toString(0x80 + offset);
}

const FULL = 8;
/** The left-hand blocks that the font draws one, two, three and four dots wide. */
const PARTIAL = [15, 13, 11, 9];

export function bar(fraction: number, width: number): string {
  const dots = Math.round(E.clip(finite("fraction", fraction), 0, 1) * wholeNumber("width", width, 0, MOST_CELLS) * 5);
  const rest = dots % 5;
  return (
    block(FULL).repeat((dots - rest) / 5) +
    (rest ? block(PARTIAL[rest - 1]) : "") +
    " ".repeat(width - Math.ceil(dots / 5))
  );
}

export function sparkline(values: ArrayLike<number>, min?: number, max?: number): string {
  if (!values || typeof values != "object") refuse("values", "an array", values);
  const numbers: number[] = [];
  for (let index = wholeNumber("the number of values", values.length, 0, MOST_CELLS); index--;) {
    numbers.unshift(finite("values[" + index + "]", values[index]));
  }
  const low = min == null ? numbers.reduce((a, b) => Math.min(a, b), Infinity) : finite("min", min);
  const high = max == null ? numbers.reduce((a, b) => Math.max(a, b), -Infinity) : finite("max", max);
  return numbers
    .map((value) => block(1 + (high > low ? Math.round(E.clip((value - low) / (high - low), 0, 1) * 7) : 0)))
    .join("");
}

/** Upper and lower row of each character: F is a full cell, T a bar at the top, B one at the bottom, D both. */
const SHAPES = "FTF FBF|TF_ BFB|DDF FBB|DDF BBF|FBF __F|FDD BBF|FDD FBF|TTF __F|FDF FBF|FDF BBF|o o|_ .|BB __|___ ___";
const SHAPED = "0123456789:.- ";

export function bigDigits(value: unknown): [string, string] {
  const text = textOf("value", value);
  const pieces: Record<string, string> = {
    F: block(FULL),
    T: block(0x14),
    B: block(2),
    D: "\xe2\x9a\x8c",
    o: "\xc2\xb7",
    _: " ",
  };
  if (text.length > MOST_CELLS / 2 || /[^\d:. \x2d]/.test(text)) refuse("value", "up to 40 of 0-9 :.-", value);
  const shapes = SHAPES.split("|");
  const row = (half: number): string =>
    text
      .split("")
      .map((character) => shapes[SHAPED.indexOf(character)].split(" ")[half])
      .join(" ")
      .replace(/[FTBDo_]/g, (piece) => pieces[piece]);
  return [row(0), row(1)];
}
