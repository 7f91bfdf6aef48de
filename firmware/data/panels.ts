import { refuse, wholeNumber } from "../support/checks";
import { slowestTiming } from "./timing";
import type { Options } from "../api";
import type { Timing } from "../bus/bus";

/** @sealed */
export interface Panel {
  columns: number;
  height: number;
  /** One row that the controller sees as two lines of eight cells. */
  halved: boolean;
  timing: Timing;
}

export const NATIVE_I2C_PANEL = "RW1063-16x2";

/** Columns, rows, tcycE (ns), the longer of instruction and data time (us), Clear (us). */
export type Sheet = [number, number, number?, number?, number?];

export function sheets(): Record<string, Sheet> {
  return {
    MC42005B6W: [20, 4, 1200, 43, 1530],
    MGD2004B: [20, 4, 500, 46, 1640],
    MC41605A12W: [16, 4, 500, 18.5, 760],
    NC2004A: [20, 4, 500, 43, 1530],
    "RW1063-16x2": [16, 2, 500, 18.5, 760],
    "16x1-split": [16, 1],
  };
}

/** For a datasheet's name or a size. */
export function sheetFor(name: string): Sheet | false {
  const size = /^(\d+)x(\d)$/.exec(name);
  const sheet = size ? [+size[1], +size[2]] : sheets()[name];
  return sheet instanceof Array && (sheet as Sheet);
}

function numberOption(name: string, value: number | undefined, usual: number, min: number, max: number): number {
  if (value == null) return usual;
  if (!(value >= min && value <= max)) refuse(name, "from " + min + " to " + max, value);
  return value;
}

export function choosePanel(options: Options, name: string, sheet: Sheet): Panel {
  const of = " of panel " + name;
  const width = wholeNumber("cols" + of, options.cols == null ? sheet[0] : options.cols, 1, 40);
  const height = options.rows == null ? sheet[1] : options.rows;
  // Only a variant has three rows, and its sheet says so.
  if (![1, 2, 4].includes(height) && !options.controller) refuse("rows" + of, "1, 2 or 4", height);
  const timing = slowestTiming(numberOption("slow", options.slow, 1, 1, 100), sheet[2], sheet[3], sheet[4]);
  // The one sheet that covers a 3 V supply doubles the E cycle there.
  if (numberOption("vdd", options.vdd, 5, 2.7, 5.5) < 4.5) timing.enableCycle = Math.max(timing.enableCycle, 1e-6);
  return { columns: width, height, halved: name == "16x1-split", timing };
}
