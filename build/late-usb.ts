// Boot code that leaves a Raspberry Pi Pico within reach, whatever its program does.
// That port starts USB only after the boot code, and serves it only between tasks: Ctrl-C cannot stop a loop.
import { BOARDS } from "../config/boards";
import type { BoardName } from "../config/boards";

/** Time for a computer to find the board and open its port. */
const WAIT_SECONDS = 2;

/** While the program has yet to start, this global holds the timer that will start it. */
export const START_TIMER = "charlcdStart";

/** With the port closed the firmware sleeps until its next timer, and leaves the computer unanswered. */
const STAY_AWAKE = 'setInterval("",20);';

/** `load` runs the boot code again, and leaves the clock alone. A computer that has the port open needs no wait. */
const WAIT = `if(getTime()<${WAIT_SECONDS}&&!USB.isConnected())global.${START_TIMER}=setTimeout(load,${WAIT_SECONDS}e3);`;

/**
 * What goes before and after the rest of the boot code. That stays at the top level, since `var` and functions
 * ignore a block, and is moved down by the one line.
 */
export function usbGuard(board: BoardName): [before: string, after: string] {
  return BOARDS[board].quirks.lateUsb ? [`${STAY_AWAKE}${WAIT}else{\n`, "}\n"] : ["", ""];
}
