// A test may use any part of the driver. So the simulated board can borrow a whole one, which takes no Storage.
// A program that has been flashed gets nothing from it.
import { isOurModule, wholeNeeds } from "../build/driver/library";
import { completionCode, modulesQuotedIn, stubFor } from "../build/stubs";
import { taskNames } from "./task-names";
import type { Board } from "./board/board";

/** The name under which the whole driver is lent. */
export const LENT = "CharLCD-lent";

/** Until a program is flashed, each module is lent under its own name too. */
export function lendDriver(board: Board, wholeDriver: string): void {
  board.lend ??= (name) => (name === LENT ? wholeDriver : isOurModule(name) ? stubFor(name, LENT) : undefined);
  board.ledger.namers.set(LENT, taskNames(wholeNeeds(), wholeDriver));
}

export function lendToTestOnly(board: Board): void {
  const { lend } = board;
  board.lend = (name) => (name === LENT ? lend?.(name) : undefined);
}

/** Gives the board whatever it lacks of the modules that a test's own code quotes. */
export function lendModulesIn(board: Board, code: string): void {
  for (const name of modulesQuotedIn(code)) if (!board.lend?.(name)) board.run(completionCode(name, LENT));
}
