// The workloads of `charlcd bench`. Each is prepared, then timed, and returns milliseconds for one turn.
import type { Lcd } from "../api";
import type { Workload } from "../tool-results";

/** What the stock module and the drop-in have too. */
type Typewriter = Pick<Lcd, "setCursor" | "print">;
type Work = (turn: number) => void;

let work: Work;

/** Letters, each unlike its neighbours and unlike the same cell of the other case. */
function frame(cols: number, rows: number, upper: boolean): string[] {
  const letters = "abcdefghijklmnopqrstuvwxyz".repeat(3);
  return [0, 3, 6, 9].slice(0, rows).map((offset) => (upper ? letters.toUpperCase() : letters).substr(offset, cols));
}

/** Puts a text over the end of the second row, if there is one, but for its last cell. */
function withField(rows: string[], text: string, cells: number): string[] {
  const row = Math.min(1, rows.length - 1);
  return rows.map((old, index) => (index == row ? old.slice(0, -cells - 1) + text + old.slice(-1) : old));
}

function showing(lcd: Lcd, frames: string[][]): Work {
  return (turn) => lcd.show(frames[turn & 1]);
}

export function prepare(name: Workload, lcd: Lcd & Typewriter, cols: number, rows: number): void {
  const frames = [frame(cols, rows, false), frame(cols, rows, true)];
  const workloads: Record<Workload, Work> = {
    frame: showing(lcd, frames),
    digit: showing(lcd, [withField(frames[0], "1", 1), withField(frames[0], "2", 1)]),
    degree: showing(lcd, [withField(frames[0], "°C", 2), withField(frames[1], "°F", 2)]),
    redraw(turn) {
      const texts = frames[turn & 1];
      for (let row = 0; row < rows; row++) {
        lcd.setCursor(0, row);
        lcd.print(texts[row]);
      }
    },
    character() {
      lcd.setCursor(3, 0);
      lcd.print("x");
    },
  };
  work = workloads[name];
  // Whatever is loaded on first use is loaded now.
  work(0);
  work(1);
}

/** The loop's own cost is timed too, and taken off. */
export function time(turns: number): number {
  const loop = (body: Work): number => {
    const start = getTime();
    for (let turn = 0; turn < turns; turn++) body(turn);
    return getTime() - start;
  };
  return ((loop(work) - loop(() => undefined)) * 1000) / turns;
}
