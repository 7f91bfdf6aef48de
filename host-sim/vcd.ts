// Records a simulation's wires as a Value Change Dump.
import { pinsOf } from "../config/setup";
import type { Wire } from "./board/pins";
import type { Simulation } from "./simulation";

/** Finer than any limit. Viewers expand a dump into samples, so a finer one only makes them slow. */
const TICK = 10;

/** Starts recording into `write`, and returns the function that ends the file. */
export function recordVcd({ board, setup: { wiring } }: Simulation, write: (text: string) => void): () => void {
  const lowest = wiring.bus === "parallel" ? 8 - wiring.data.length : 0;
  const signals = pinsOf(wiring).map(([key, pin], index) => ({
    name: key.replace(/data\[(\d)\]/, (_, line: string) => `D${lowest + Number(line)}`).toUpperCase(),
    wire: board.pins.get(pin),
    id: String.fromCharCode(0x61 + index),
    level: undefined as boolean | undefined,
  }));
  // A wire that the board does not drive is pulled up, or carries the acknowledge. E has no pull-up.
  const levelOf = (name: string, wire: Wire): boolean =>
    name === "SDA" ? wire.level : (wire.driven ?? !/^(E2?|BACKLIGHT)$/.test(name));
  let writtenAt = -1;

  function record(): void {
    const ticks = Math.round(board.clock.now / TICK);
    for (const signal of signals) {
      const level = levelOf(signal.name, signal.wire);
      if (level === signal.level) continue;
      write(`${ticks > writtenAt ? `#${ticks}\n` : ""}${Number(level)}${signal.id}\n`);
      [signal.level, writtenAt] = [level, ticks];
    }
  }

  write(
    `$version espruino-charlcd $end\n$comment Simulated at ${1000 / TICK} MHz $end\n$timescale ${TICK} ns $end\n$scope module lcd $end\n`,
  );
  write(
    `${signals.map(({ id, name }) => `$var wire 1 ${id} ${name} $end\n`).join("")}$upscope $end\n$enddefinitions $end\n`,
  );
  record();
  for (const { wire } of signals) wire.listeners.push(record);
  return () => write(`#${writtenAt + 1000}\n`);
}
