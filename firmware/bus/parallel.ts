// The parallel bus. A whole run goes out in one `shiftOut`, as one word of pin states for each byte.
// The steps after a word shift out zeros: they are the execution time.
import { warmUp } from "../support/padding";
import { stepsFor } from "./bus";
import { stretching } from "./stretch";
import type { Bus, Pacing, ParallelPins } from "./bus";
import type { Timing } from "../data/timing";

type WordsType = typeof Uint16Array | typeof Uint32Array;
type ShiftWords = ReturnType<typeof stretching>;
type Sender = Pick<Bus, "transfer" | "strobe">;

// A word is the states of RS, DB4..DB7 and E that send one byte. `shiftOut` sets its pins from the last to the first, so
// each step sets RS, DB4, E, DB5..DB7, and E twice more. That leaves a quarter of a step before and after E moves.
const RS_BIT = 0x01;
const E_HIGH = 0xc4;
const E_PULSE = 0x44;
/** Takes RS out of each step of a word. */
const AS_INSTRUCTION = ~0x01010101;

/** Times a step over the pins of a word, while the display powers up. */
export function timePins(wires: ParallelPins, timing: Timing): Pacing {
  const e = wires.enable;
  const lines = wires.dataPins;
  // By number, pins take half the RAM.
  const pins = [e, e, lines[0], lines[1], lines[2], e, lines[3], wires.rsPin].map(
    (pin) => (+pin | 0) as unknown as Pin,
  );
  const stepTime = warmUp((repeat) => shiftOut(pins, { repeat }, 0));
  return { pins, stepTime, pace: { repeat: stepsFor(timing.byteTime, stepTime) } };
}

/** Bound to a pacing, it is a bus's `wait`. */
export function waitOn(this: Pacing, seconds: number): void {
  shiftOut(this.pins, { repeat: Math.ceil(seconds / this.stepTime) }, 0);
}

/**
 * If a step lasts a whole E cycle, E can rise and fall within it, and the table of `short` words takes half the RAM.
 * Otherwise E is high for one step and low for the next.
 */
function wordTable(short: boolean): ArrayBuffer {
  const halves: string[] = [];
  for (let half = 0; half < 16; half++) {
    const state = RS_BIT | ((half & 1) << 1) | ((half & 14) << 2);
    halves.push(E.toString(short ? state | E_PULSE : [state | E_HIGH, state]));
  }
  return E.toUint8Array(halves.map((upper) => upper + halves.join(upper))).buffer as ArrayBuffer;
}

/** Its scope lives as long as the display, so it is given only what it needs. */
function wordSender(wordOf: Uint16Array | Uint32Array, Words: WordsType, shiftWords: ShiftWords): Sender {
  const mapInPlace = E.mapInPlace;
  const bytesOf = E.toArrayBuffer;
  return {
    transfer(instruction, data) {
      if (data) {
        const words = new Words(data.length);
        mapInPlace(bytesOf(data), words, wordOf);
        return shiftWords(instruction ? [wordOf[instruction] & AS_INSTRUCTION, words] : words);
      }
      shiftWords(wordOf[instruction] & AS_INSTRUCTION);
    },
    strobe: (byte) => shiftWords(wordOf[byte] & AS_INSTRUCTION & (Words == Uint16Array ? 0xff : 0xffff)),
  };
}

export function fourLineBus(pacing: Pacing, wires: ParallelPins, timing: Timing): Bus {
  const short = pacing.stepTime >= timing.enableCycle;
  const Words = short ? Uint16Array : Uint32Array;
  const shiftWords =
    pacing.stepTime * 2 < timing.enableCycle
      ? stretching(pacing.pins, pacing, timing)
      : shiftOut.bind(0, pacing.pins, pacing.pace);
  const sender = wordSender(new Words(wordTable(short)), Words, shiftWords);
  return Object.assign(sender, { wait: waitOn.bind(pacing), wire: wires.enable });
}
