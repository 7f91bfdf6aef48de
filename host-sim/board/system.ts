// What a board says about itself, and its power settings.
import type { Machine } from "./machine";

const VERSION = "2v29";
const SERIAL = "00000000-00000000-00000000";
/** The blocks that an idle Pico has in use. The simulator does not count a program's own. */
const IDLE_USAGE = 79;

function processObject({ profile, interpreter }: Machine, libraries: string[]): object {
  const { ramBytes, flashBytes, blocks, blockBytes } = profile.memory;
  return {
    version: VERSION,
    env: {
      VERSION,
      BOARD: `${profile.id}_SIMULATED`,
      RAM: ramBytes,
      FLASH: flashBytes,
      STORAGE: profile.storageBytes,
      SERIAL,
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

export function systemGlobals(machine: Machine, libraries: string[]): Record<string, unknown> {
  // The simulated board never sleeps, so these change nothing.
  const settings = ["setDeepSleep", "setBusyIndicator", "setSleepIndicator"].filter(
    (name) => name in machine.interpreter.realm,
  );
  return {
    process: processObject(machine, libraries),
    getSerial: () => SERIAL,
    ...Object.fromEntries(settings.map((name) => [name, () => undefined])),
  };
}
