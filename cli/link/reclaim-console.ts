import { setTimeout as pause } from "node:timers/promises";
import type { Link } from "./link";

/** Time for the answer to get out through the loopback, and then for the board to act. */
const [ANSWER_MS, RELEASE_MS] = [20, 200];

/** A terminal that shows the console leads it through the loopback ports, where a long line overflows the queue. */
export async function reclaimConsole(link: Link): Promise<void> {
  const release = `setTimeout(function(){LoopbackB.emit("release")},${ANSWER_MS})`;
  if (await link.ask<boolean>(`!!(E.getConsole&&E.getConsole()=="LoopbackA"&&${release})`)) await pause(RELEASE_MS);
}
