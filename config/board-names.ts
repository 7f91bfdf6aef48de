// Finding a board's row by what a person, or the board itself, calls it.
import { BOARDS } from "./boards";
import type { BoardName } from "./boards";

const NAMES = Object.keys(BOARDS) as BoardName[];

const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** By its name, title, id or an alias, in any case and with any dashes. */
export function boardCalled(text: string): BoardName | undefined {
  return NAMES.find((name) => {
    const { title, id, aliases = [] } = BOARDS[name];
    return [name, title, id, ...aliases].some((each) => each && bare(each) === bare(text));
  });
}

/** By `process.env.BOARD`, such as PICO_R1_3, ESP32S3_IDF4 or ESPR_RP2040_PICO. */
export function boardReporting(reported: string): BoardName | undefined {
  return NAMES.find(
    (name) => BOARDS[name].id && `${reported.replace(/^ESPR_/, "")}_`.startsWith(`${BOARDS[name].id}_`),
  );
}
