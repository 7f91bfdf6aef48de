// Getting into a Raspberry Pi Pico whose program holds it. Only the moments after power-up allow that.
import { setTimeout as pause } from "node:timers/promises";
import { START_TIMER } from "../../build/late-usb";
import { BOARDS } from "../../config/boards";
import { BoardError } from "./errors";
import { isRaspberryPi } from "./port";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

const PATIENCE_MS = 30_000;
const RETRY_MS = 50;
/** Failures that a replug would not mend. */
const BESIDE_THE_POINT = /is busy|no permission|several boards|"serialport" package/;

/** Calls `reach` until it succeeds, if its first failure may come from a program that holds a Raspberry Pi Pico. */
export async function afterReplug(setup: Setup, reach: () => Promise<Link>): Promise<Link> {
  try {
    return await reach();
  } catch (error) {
    const { message } = error as Error;
    if (BESIDE_THE_POINT.test(message)) throw error;
    if (!BOARDS[setup.board].quirks.lateUsb && !(await isRaspberryPi(setup.port))) throw error;
    console.error(
      `${message.split(";")[0]}. A busy program keeps a Raspberry Pi Pico from answering, so replug it now: unplug all its power, and plug it in again. Waiting ${PATIENCE_MS / 1000} s`,
    );
  }
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(RETRY_MS)) {
    const link = await reach().catch(() => undefined);
    if (link) return link;
  }
  throw new BoardError(
    "the board did not answer; run the command again, and replug the board when it asks. If a replug does not help, erase the board's flash from its BOOTSEL drive, and install Espruino again",
  );
}

/** Keeps a program that has yet to start from doing so. */
export async function cancelStart(link: Link): Promise<void> {
  await link.ask(`global.${START_TIMER}&&clearTimeout(${START_TIMER})`);
}

/** Starts such a program now, rather than in the middle of a command. */
export async function hastenStart(link: Link): Promise<void> {
  if (await link.ask<boolean>(`!!global.${START_TIMER}`)) await link.restart("load");
}
