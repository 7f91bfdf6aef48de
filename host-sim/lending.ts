// A test may use any part of the driver. So the simulated board can borrow a whole one, which takes no Storage.
// A program that has been flashed gets nothing from it.
import { isOurModule, wholeNeeds } from "../build/driver/library";
import { packedDriver } from "../build/image";
import { configuredParts } from "../build/needs/needs";
import { completionCode, modulesQuotedIn, stubFor } from "../build/stubs";
import { BOARDS } from "../config/boards";
import { taskNames } from "./task-names";
import type { Board } from "./board/board";
import type { Setup } from "../config/setup";

/** The name under which the whole driver is lent. */
export const LENT = "CharLCD-lent";

/** Blocks of RAM. A board with fewer borrows a driver for its own hardware alone. */
const ROOM_FOR_ALL_PARTS = 2000;

/** Until a program is flashed, each module is lent under its own name too. */
export function lendDriver(board: Board, setup: Setup, wholeDriver: string): void {
  const isSmall = BOARDS[setup.board].memory.blocks < ROOM_FOR_ALL_PARTS;
  const needs = isSmall ? { ...wholeNeeds(), parts: [...configuredParts(setup), "reconnect"] } : wholeNeeds();
  const driver = isSmall ? packedDriver(needs) : wholeDriver;
  board.lend ??= (name) => (name === LENT ? driver : isOurModule(name) ? stubFor(name, LENT) : undefined);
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
