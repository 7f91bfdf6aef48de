// The 4-bit bus behind a port expander: each byte that the expander carries is one state of its eight pins.
import { readPorts } from "./port-reads";
import type { Bus, Timing } from "./bus";
import type { Carry } from "./expanders/expander";
import type { Link } from "./i2c-link";
import type { Ports } from "./ports";

/** The states that one word can hold. */
const MOST_STATES = 4;

/** Its scope lives as long as the display, so it is given only what it needs. */
export function portBus(link: Link, carry: Carry, ports: Ports, timing: Timing): Bus {
  // Half a byte takes two states, E high and E low. On a fast bus the second is repeated until the chip is free.
  // Where a word has no room for that, each byte travels alone and is followed by a pause.
  const needed = Math.ceil(timing.byteTime / link.wireTime);
  const pause = needed > MOST_STATES ? timing.byteTime : 0;
  const states = pause ? 2 : Math.max(2, needed);
  const Words = [Uint16Array, Uint24Array, Uint32Array][states - 2];
  const length = 2 * states * (pause ? 1 : (link.longest / states) >> 1);
  const enable = ports.enableBit;
  const mapInPlace = E.mapInPlace;
  const bytesOf = E.toArrayBuffer;
  const stringOf = E.toString;
  /** The state with E and RS low. Each instruction and each run begins at rest, which lets RS settle before E rises. */
  let resting: number;
  /** For each half of a byte: its state as an instruction, and its word as data. */
  let instructionStates: Uint8Array;
  let dataWords: Bytes;

  function setLamp(on: boolean): void {
    resting = on == !ports.lampInverted ? ports.lampBit : 0;
    instructionStates = ports.halves.map((half) => half | resting);
    dataWords = new Words(ports.halves).map((half) => ((half | resting | ports.rsBit) * 0x1010101) | enable);
  }

  /** The next transfer's address and first states last as long as a word does. */
  function sendInstruction(byte: number): void {
    const upper = instructionStates[byte >> 4];
    const lower = instructionStates[byte & 15];
    carry(resting, upper | enable, upper, lower | enable, lower);
    if (pause) link.wait(pause);
  }

  setLamp(true);
  return {
    __proto__: link,
    // The instruction travels alone and first, so that a display that has gone costs one short transfer.
    transfer(instruction: number, data?: string) {
      if (instruction) sendInstruction(instruction);
      if (!data) return;
      const words = new Words(data.length * 2);
      mapInPlace(bytesOf(data), words, dataWords, 4);
      for (let at = 0, run = stringOf(words.buffer); run[at]; at += length) {
        carry(at ? "" : resting | ports.rsBit, run.substr(at, length));
        if (pause) link.wait(pause);
      }
    },
    strobe: (byte: number) => carry(resting, instructionStates[byte >> 4] | enable, instructionStates[byte >> 4]),
    // After power-up every port is high: E must fall before RW does.
    release: () => carry(ports.otherBits | resting, resting),
    light(level: number) {
      setLamp(level > 0);
      carry(resting);
    },
    fetch: ports.rwBit && ((count?: number) => readPorts(link, ports, resting, timing, count)),
    cellCost: pause ? 1 : 2e3 * states * link.wireTime,
  } as unknown as Bus;
}
