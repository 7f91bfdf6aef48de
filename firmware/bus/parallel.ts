// The fast path: a whole run goes out in one `shiftOut`, as one word of pin states for each byte.
// A word is four steps, each a state of RS, DB4..DB7 and E. The steps after it shift out zeros: they are the execution time.
import type { Bus, WordBus } from "./bus";

/** Takes RS out of each step of a word. */
const AS_INSTRUCTION = ~0x01010101;
/** Leaves the first two steps. */
const UPPER_HALF = 0xffff;

const mapInPlace = E.mapInPlace;
const bytesOf = E.toArrayBuffer;
const Words = Uint32Array;

export const parallelMethods: Pick<Bus, "transfer" | "strobe" | "wait"> & ThisType<WordBus> = {
  transfer(instruction, data) {
    if (!data) return this.shiftWords(this.wordOf[instruction] & AS_INSTRUCTION);
    const words = new Words(data.length);
    mapInPlace(bytesOf(data), words, this.wordOf);
    this.shiftWords(instruction ? [this.wordOf[instruction] & AS_INSTRUCTION, words] : words);
  },

  strobe(byte) {
    this.shiftWords(this.wordOf[byte] & AS_INSTRUCTION & UPPER_HALF);
  },

  wait(seconds) {
    shiftOut(this.pins, { repeat: Math.ceil(seconds / this.stepTime) }, 0);
  },
};
