// What each board has built in.
import { devicePins } from "../config/board-profile";
import { BOARDS } from "../config/boards";
import { CIPHERS_AND_CARDS, ESP32, ESP8266, ESPRESSIF, EVERY_BOARD, NETWORK, PICO } from "./espruino-listings";
import type { Listing } from "./espruino-listings";
import type { BoardProfile } from "../config/board-profile";
import type { BoardName } from "../config/setup";

/** Beside what every board has. A board that is not listed is given what most have. */
const FIRMWARES: Record<NonNullable<BoardProfile["builtIns"]> | "usual", Listing[]> = {
  pico: [NETWORK, CIPHERS_AND_CARDS, PICO],
  esp32: [NETWORK, CIPHERS_AND_CARDS, ESPRESSIF, ESP32],
  esp8266: [NETWORK, ESPRESSIF, ESP8266],
  rp2: [{ members: { E: "FFT" } }],
  usual: [NETWORK, CIPHERS_AND_CARDS, { globals: "setDeepSleep" }],
};

export interface BuiltIns {
  globals: ReadonlySet<string>;
  /** By owner, such as "Math" or "Array.prototype". Every typed array has those of "ArrayBufferView.prototype". */
  members: ReadonlyMap<string, ReadonlySet<string>>;
  /** The members of each library that `require` finds in the firmware. */
  libraries: ReadonlyMap<string, ReadonlySet<string>>;
}

const names = (lists: string[]): Set<string> => new Set(lists.flatMap((list) => list.split(/\s+/)));

function merge(tables: Record<string, string>[]): Map<string, Set<string>> {
  const owners = tables.flatMap((table) => Object.keys(table));
  return new Map(owners.map((owner) => [owner, names(tables.flatMap((table) => table[owner] ?? []))]));
}

function builtIns(listings: Listing[]): BuiltIns {
  return {
    globals: names(listings.flatMap(({ globals }) => globals ?? [])),
    members: merge(listings.map(({ members = {} }) => members)),
    libraries: merge(listings.map(({ libraries = {} }) => libraries)),
  };
}

function listingsOf(board: BoardProfile): Listing[] {
  const devices = [...Object.keys(board.buses), ...devicePins(board).keys()];
  return [EVERY_BOARD, { globals: devices.join(" ") }, ...FIRMWARES[board.builtIns ?? "usual"]];
}

/** What each board has, and what some board has. */
export const BUILT_INS = Object.fromEntries([
  ...Object.entries(BOARDS).map(([name, board]) => [name, builtIns(listingsOf(board))]),
  ["some", builtIns(Object.values(BOARDS).flatMap(listingsOf))],
]) as Record<BoardName | "some", BuiltIns>;

/** The globals that nearly every board has. */
export const ESPRUINO_GLOBALS = BUILT_INS.generic.globals;

/** Libraries that are part of Espruino's firmware on some board, and so never bundled or stored. */
export const BUILT_IN_LIBRARIES: ReadonlySet<string> = new Set([...BUILT_INS.some.libraries.keys(), "WIZnet"]);
