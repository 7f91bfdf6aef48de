// The 4-bit bus behind a port expander: each byte that the expander carries is one state of its eight pins.
import type { Ports } from "../data/plan";
import type { Timing } from "../data/timing";
import type { Bus } from "./bus";
import type { Link } from "./i2c-link";

/** Puts states on an expander's pins one after another, in one write. A string is a run of them. */
type Carry = (...states: (string | number)[]) => void;

export interface PortBus extends Bus, Link {
  /** The state with E and RS low. Each instruction and each run begins at rest, which lets RS settle before E rises. */
  rest: () => number;
}

/** The states that one word can hold. */
const MOST_STATES = 4;
/** An address and two states. */
const SHORTEST_WRITE = 3;

/** Binding `link.post` would not do: on Espruino a second `bind` replaces the first one's `this`. */
export function registerWriter(link: Link, register: number): Carry {
  return link.i2c.writeTo.bind(link.i2c, link.address!, register);
}

/** A write for each half of a byte. There are many, so the loop does nothing else. */
function sendHalves(carry: Carry, opening: number, run: string): void {
  const length = run.length;
  let at = 0;
  carry(opening);
  while (at < length) carry(run[at++], run[at++]);
}

/** Its scope lives as long as the display, so it is given only what it needs. */
export function portBus(link: Link, carry: Carry, ports: Ports, timing: Timing): PortBus {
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
  let resting: number;
  /** For each half of a byte: its two states as an instruction, and its word as data. */
  let pulses: string[];
  let dataWords: Bytes;

  function setLamp(on: boolean): void {
    resting = on == !ports.lampInverted ? ports.lampBit : 0;
    pulses = [];
    (ports.halves as Uint8Array).forEach((half) => pulses.push(stringOf(half | resting | enable, half | resting)));
    dataWords = new Words(ports.halves).map((half) => ((half | resting | ports.rsBit) * 0x1010101) | enable);
  }

  /** The next write's address and first states last as long as a word does. */
  function send(opening: number, run: string): void {
    if (inHalves && !pause) return sendHalves(carry, opening, run);
    if (inHalves) carry(opening);
    for (let at = 0; run[at]; at += length) {
      carry(at || inHalves ? "" : opening, run.substr(at, length));
      if (pause) link.wait(pause);
    }
  }

  ports.halves = new Uint8Array(ports.halves);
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
    rest: () => resting,
    cellCost: link.cellCost || (pause || inHalves ? 1 : 2e3 * states * link.wireTime),
  } as unknown as PortBus;
}
