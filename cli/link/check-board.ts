// Judging a setup by the board that is really on the port, before anything on it is changed.
import { boardReporting } from "../../config/board-names";
import { unfitness, usesOf } from "../../config/board-pins";
import { BOARDS } from "../../config/boards";
import { missingPinsCode } from "../../config/connect-code";
import { NEEDED_BUILT_INS, OLDEST_VERSION, versionName, versionNumber } from "../../config/firmware-version";
import { allPinsOf } from "../../config/setup";
import { levelWarnings, pinWarnings } from "../../config/warnings";
import { BoardError } from "./errors";
import type { Link } from "./link";
import type { BoardName, Setup } from "../../config/setup";

const UNCHANGED = "Nothing was changed";

export interface Attached {
  /** `process.env.BOARD` */
  reported: string;
  /** Its row, if it has one. */
  name?: BoardName;
  /** Such as 229. */
  version: number;
}

/** Asks what is attached, and refuses firmware that the modules cannot run on. */
export async function identify(link: Link): Promise<Attached> {
  const [reported, versionText, ...types] = await link.ask<string[]>(
    `[""+process.env.BOARD,""+process.version,${NEEDED_BUILT_INS.map((name) => `typeof ${name}`).join()}]`,
  );
  const version = versionNumber(versionText) ?? 0;
  const oldest = versionName(OLDEST_VERSION);
  if (version < OLDEST_VERSION)
    throw new BoardError(
      `this board has Espruino ${versionText}, which is too old; install ${oldest} or later. ${UNCHANGED}`,
    );
  const lacking = NEEDED_BUILT_INS.filter((_, index) => types[index] === "undefined");
  if (lacking.length) {
    throw new BoardError(
      `this board's Espruino (${reported}, ${versionText}) was built without ${lacking.join(", ")}; install a full build of ${oldest} or later. ${UNCHANGED}`,
    );
  }
  return { reported, name: boardReporting(reported), version };
}

function refuseHarm(setup: Setup, name: BoardName): void {
  const { board } = setup;
  const harmed = allPinsOf(setup).flatMap(([key, pin]) => {
    const reason = unfitness(BOARDS[name], pin, usesOf(setup, key));
    return reason ? `${pin} (${key}) ${reason}` : [];
  });
  if (harmed.length) {
    throw new BoardError(
      `the config says "${board}", but on the ${BOARDS[name].title} that is attached ${harmed.join(", ")}; set board: "${name}" in espruino.config.js, and use other pins. ${UNCHANGED}`,
    );
  }
}

/** Refuses a wiring that the board lacks or that would harm it. Returns the setup as it holds for that board. */
export async function checkWiring(link: Link, setup: Setup, { reported, name }: Attached): Promise<Setup> {
  const configured = BOARDS[setup.board].title;
  const missing = await link.ask<string[]>(missingPinsCode(setup));
  if (missing.length) {
    throw new BoardError(
      `this board (${reported}) has no pin ${missing.join(", ")}; espruino.config.js is for ${configured}: set board: "${name ?? "generic"}" and the wiring there. ${UNCHANGED}`,
    );
  }
  if (name === setup.board) return setup;
  if (name) refuseHarm(setup, name);

  // A generic setup fits any board, and keeps its software buses.
  const isGeneric = setup.board === "generic";
  if (!isGeneric) {
    console.error(
      `warning: the config says "${setup.board}", but this board is ${name ? BOARDS[name].title : `${reported}, whose pins cannot be judged`}; set board: "${name ?? "generic"}"`,
    );
  }
  if (!name) return setup;
  const actual = { ...setup, board: name };
  const warningsFor = (each: Setup): string[] => [...pinWarnings(each), ...levelWarnings(each)];
  for (const warning of warningsFor(actual))
    if (!warningsFor(setup).includes(warning)) console.error(`warning: ${warning}`);
  const { wiring } = setup;
  return isGeneric && wiring.bus !== "parallel" ? { ...actual, wiring: { ...wiring, software: true } } : actual;
}

/** A program may use pins of its own. One of the flash chip's, from boot code, stops the board from starting. */
export function checkProgramPins(program: string, names: Set<string>, { name }: Attached): void {
  const fatal = (name && BOARDS[name].flashPins?.filter((pin) => names.has(pin))) ?? [];
  if (fatal.length) {
    throw new BoardError(
      `${program} uses ${fatal.join(", ")}, which on the attached ${BOARDS[name!].title} is wired to the flash chip; use other pins. ${UNCHANGED}`,
    );
  }
}

export async function checkBoard(link: Link, setup: Setup): Promise<Setup> {
  return checkWiring(link, setup, await identify(link));
}
