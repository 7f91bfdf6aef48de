// Ways to a board, real or simulated.
import { Duplex } from "node:stream";
import { BoardConsole } from "../../host-sim/board/console";
import { reclaimConsole } from "./reclaim-console";
import { Link } from "./link";
import { openPort } from "./port";
import { afterReplug, cancelStart, hastenStart } from "./replug";
import type { Setup } from "../../config/setup";
import type { Simulation } from "../../host-sim/simulation";

export const DEFAULT_BAUD = 115200;

export interface PortFlags {
  baud?: number;
  /** The stored program is about to be replaced or removed, and must not stand in the way. */
  replacing?: boolean;
}

async function reach({ port }: Setup, { baud = DEFAULT_BAUD }: PortFlags): Promise<Link> {
  const link = new Link(await openPort(port, baud));
  try {
    await link.greet();
    return link;
  } catch (error) {
    link.close();
    throw error;
  }
}

/** Opens the setup's port, uses the board, and closes the port whatever happens. */
export async function withBoard<T>(setup: Setup, flags: PortFlags, use: (link: Link) => Promise<T>): Promise<T> {
  const link = await (flags.replacing ? afterReplug(setup, () => reach(setup, flags)) : reach(setup, flags));
  try {
    await (flags.replacing ? cancelStart : hastenStart)(link);
    await reclaimConsole(link);
    return await use(link);
  } finally {
    link.close();
  }
}

export function linkToSimulation({ board }: Simulation): { link: Link; console: BoardConsole } {
  const stream = new Duplex({
    read: () => undefined,
    write(bytes: Buffer, _, done) {
      console.type(bytes.toString("latin1"));
      done();
    },
  });
  const console = new BoardConsole(board, (text) => stream.push(Buffer.from(text, "latin1")));
  return { link: new Link({ name: "the simulator", stream, close: () => stream.destroy() }), console };
}
