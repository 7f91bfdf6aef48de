// What a board says about itself, and its power settings.
import type { Machine } from "./machine";

const VERSION = "2v29";
const SERIAL = "00000000-00000000-00000000";

function processObject(machine: Machine, libraries: string[]): object {
  const { profile, interpreter } = machine;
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
    memory() {
      const usage = Math.min(interpreter.costs.ram.count().used, blocks);
      const collection = { history: 0, gc: 0, gctime: 0 };
      return interpreter.adopt({ free: blocks - usage, usage, total: blocks, ...collection, blocksize: blockBytes });
    },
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
