// A matrix keypad. At rest every row is low and every column is watched, so it costs nothing until a key goes down.
// The rows are open-drain: no set of keys can join a high output to a low one.
import { refuse } from "../support/checks";
import { pinOf, stopTimer, watchEdges } from "./contact";
import { repeater } from "./repeat";
import type { KeypadOptions, Keys } from "../api/input";

/** In milliseconds, between two scans. It outlasts a bounce. */
const PERIOD = 10;

function linesOf(name: string, pins: Pin[]): Pin[] {
  if (!Array.isArray(pins) || !pins.length || pins.length > 5) refuse(name, "a list of 1 to 5 pins", pins);
  return pins.map((pin) => pinOf(name, pin));
}

/** The keys in reading order. */
function namesOf(options: KeypadOptions<Pin>): string[] {
  const count = options.rows.length * options.cols.length;
  const layout = options.layout || (options.cols.length == 4 ? "123A456B789C*0#D" : "123456789*0#");
  const names = (typeof layout == "string" ? [layout] : layout).reduce<string[]>(
    (all, row) => all.concat(typeof row == "string" ? row.split("") : row),
    [],
  );
  if (names.length != count) refuse("layout", count + " keys", options.layout);
  return names;
}

/** A bit for each key that is down. The first key has the highest. */
function scan(rows: Pin[], cols: Pin[]): number {
  const allCols = (1 << cols.length) - 1;
  if (digitalRead(cols) == allCols) return 0;
  let down = 0;
  for (let row = 1 << (rows.length - 1); row; row >>= 1) {
    digitalWrite(rows, ~row);
    down = (down << cols.length) | (digitalRead(cols) ^ allCols);
  }
  digitalWrite(rows, 0);
  return down;
}

export function keypad(options: KeypadOptions<Pin>): Keys<string> {
  const rows = linesOf("rows", options && options.rows);
  const cols = linesOf("cols", options.cols);
  const names = namesOf(options);
  /** The last two scans. A key is up only once both have missed it, so a contact that chatters types once. */
  let last = 0;
  let earlier = 0;
  /** The bit of the key that was pressed last. */
  let latest = 0;
  let timer: number | undefined;

  function look(): void {
    const down = scan(rows, cols);
    const fresh = down & ~(last | earlier);
    // Keys that appear together cannot be trusted: three corners of a rectangle also close the fourth.
    if (fresh && !(fresh & (fresh - 1))) hold(names[names.length - (latest = fresh).toString(2).length]);
    else if (!(down & latest)) hold();
    earlier = last;
    last = down;
    timer = last | earlier ? setTimeout(look, PERIOD) : undefined;
  }

  function wake(): void {
    timer ||= setTimeout(look, PERIOD);
  }

  const keys = {
    // A prompt then leaves out the wheel, which these keys could not turn.
    onlyTypes: names.includes("#") && !names.includes("up"),
    close(): void {
      watches.splice(0).forEach((watch) => clearWatch(watch));
      timer = void stopTimer(timer);
      hold();
    },
  } as Keys<string>;
  const hold = repeater(keys, () => !!(scan(rows, cols) & latest));
  rows.forEach((row) => pinMode(row, "opendrain"));
  digitalWrite(rows, 0);
  const watches = cols.map((col) => watchEdges(col, wake));
  return keys;
}
