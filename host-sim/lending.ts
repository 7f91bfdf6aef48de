// A test may use any part of the driver. So the simulated board can borrow a whole one, which takes no Storage.
// A program that has been flashed gets nothing from it.
import { isOurModule, wholeNeeds } from "../build/driver/library";
import { completionCode, modulesQuotedIn, stubFor } from "../build/stubs";
import { BOARDS } from "../config/boards";
import { taskNames } from "./task-names";
import type { Board } from "./board/board";
import type { Needs } from "../build/driver/select";
import type { Setup } from "../config/setup";

/** The name under which the whole driver is lent. */
export const LENT = "CharLCD-lent";

/** Blocks of RAM. A board with fewer borrows a driver for its own hardware alone. */
const ROOM_FOR_ALL_PARTS = 2000;

function linkedFor(setup: Setup): [Needs, string] {
  /* eslint-disable @typescript-eslint/no-require-imports -- the compilers are slow to load, and seldom needed here */
  const { packedDriver } = require("../build/image") as typeof import("../build/image");
  const { configuredParts } = require("../build/needs/needs") as typeof import("../build/needs/needs");
  /* eslint-enable @typescript-eslint/no-require-imports */
  const needs = { ...wholeNeeds(), parts: [...configuredParts(setup), "reconnect"] };
  return [needs, packedDriver(needs)];
}

/** Until a program is flashed, each module is lent under its own name too. */
export function lendDriver(board: Board, setup: Setup, wholeDriver: string): void {
  // A second display on a board shares the first one's.
  if (board.lend) return;
  const isSmall = BOARDS[setup.board].memory.blocks < ROOM_FOR_ALL_PARTS;
  const [needs, driver] = isSmall ? linkedFor(setup) : [wholeNeeds(), wholeDriver];
  board.lend = (name) => (name === LENT ? driver : isOurModule(name) ? stubFor(name, LENT) : undefined);
  board.ledger.namers.set(LENT, taskNames(needs, driver));
}

export function lendToTestOnly(board: Board): void {
  const { lend } = board;
  board.lend = (name) => (name === LENT ? lend?.(name) : undefined);
}

/** Gives the board whatever it lacks of the modules that a test's own code quotes. */
export function lendModulesIn(board: Board, code: string): void {
  for (const name of modulesQuotedIn(code)) if (!board.lend?.(name)) board.run(completionCode(name, LENT));
}
