// The `process` object.
import type { Machine } from "./machine";

const VERSION = "2v29";
/** The blocks that an idle Pico has in use. The simulator does not count a program's own. */
const IDLE_USAGE = 79;

export function processObject({ profile, interpreter }: Machine, libraries: string[]): object {
  const { ramBytes, flashBytes, blocks, blockBytes } = profile.memory;
  return {
    version: VERSION,
    env: {
      VERSION,
      BOARD: `${profile.id}_SIMULATED`,
      RAM: ramBytes,
      FLASH: flashBytes,
      STORAGE: profile.storageBytes,
      SERIAL: "00000000-00000000-00000000",
      CONSOLE: profile.console,
      MODULES: libraries.join(),
    },
    memory: () =>
      interpreter.adopt({
        free: blocks - IDLE_USAGE,
        usage: IDLE_USAGE,
        total: blocks,
        history: 0,
        gc: 0,
        gctime: 0,
        blocksize: blockBytes,
      }),
  };
}
