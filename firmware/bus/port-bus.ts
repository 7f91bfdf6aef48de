// The 4-bit bus behind a port expander: each byte that the expander carries is one state of its eight pins.
import { readPorts } from "./port-reads";
import type { Bus, Timing } from "./bus";
import type { Carry } from "./expanders/expander";
import type { Link } from "./i2c-link";
import type { Ports } from "./ports";

/** The states that one word can hold. */
const MOST_STATES = 4;
/** An address and two states. */
const SHORTEST_WRITE = 3;

/** Its scope lives as long as the display, so it is given only what it needs. */
export function portBus(link: Link, carry: Carry, ports: Ports, timing: Timing): Bus {
  // Half a byte takes two states, E high and E low. On a fast bus the second is repeated until the chip is free.
  // Where a word has no room for that, each byte travels alone and is followed by a pause.
  const needed = Math.ceil(timing.byteTime / link.wireTime);
  const inHalves = !link.longest;
  const pause = needed > (inHalves ? SHORTEST_WRITE : MOST_STATES) ? timing.byteTime : 0;
  const states = pause || inHalves ? 2 : Math.max(2, needed);
  const Words = [Uint16Array, Uint24Array, Uint32Array][states - 2];
  const length = inHalves ? 2 : 2 * states * (pause ? 1 : (link.longest / states) >> 1);
  const enable = ports.enableBit;
  const mapInPlace = E.mapInPlace;
  const bytesOf = E.toArrayBuffer;
  const stringOf = E.toString;
  /** The state with E and RS low. Each instruction and each run begins at rest, which lets RS settle before E rises. */
  let resting: number;
  /** For each half of a byte: its two states as an instruction, and its word as data. */
  let pulses: string[];
  let dataWords: Bytes;

  function setLamp(on: boolean): void {
    resting = on == !ports.lampInverted ? ports.lampBit : 0;
    pulses = [];
    ports.halves.forEach((half) => pulses.push(stringOf(half | resting | enable, half | resting)));
    dataWords = new Words(ports.halves).map((half) => ((half | resting | ports.rsBit) * 0x1010101) | enable);
  }

  /** The next write's address and first states last as long as a word does. */
  function send(opening: number, run: string): void {
    if (inHalves) carry(opening);
    for (let at = 0; run[at]; at += length) {
      carry(at || inHalves ? "" : opening, run.substr(at, length));
      if (pause) link.wait(pause);
    }
  }

  setLamp(true);
  return {
    __proto__: link,
    transfer(instruction: number, data?: string) {
      if (instruction) send(resting, pulses[instruction >> 4] + pulses[instruction & 15]);
      if (!data) return;
      const words = new Words(data.length * 2);
      mapInPlace(bytesOf(data), words, dataWords, 4);
      send(resting | ports.rsBit, stringOf(words.buffer));
    },
    strobe: (byte: number) => send(resting, pulses[byte >> 4]),
    // After power-up every port is high: E must fall before RW does.
    release: () => carry(ports.otherBits | resting, resting),
    light(level: number) {
      setLamp(level > 0);
      carry(resting);
    },
    fetch: ports.rwBit && ((count?: number) => readPorts(link, ports, resting, timing, count)),
    cellCost: pause || inHalves ? 1 : 2e3 * states * link.wireTime,
  } as unknown as Bus;
}
