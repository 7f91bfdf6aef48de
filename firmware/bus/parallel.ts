// The fast path: a whole run goes out in one `shiftOut`, as one word of pin states for each byte.
// The steps after a word shift out zeros: they are the execution time.
import type { Bus, WordBus } from "./bus";

/** Takes RS out of each step of a word. */
const AS_INSTRUCTION = ~0x01010101;

const mapInPlace = E.mapInPlace;
const bytesOf = E.toArrayBuffer;

export const parallelMethods: Pick<Bus, "transfer" | "strobe" | "wait"> & ThisType<WordBus> = {
  transfer(instruction, data) {
    if (!data) return this.shiftWords(this.wordOf[instruction] & AS_INSTRUCTION);
    const words = new this.Words(data.length);
    mapInPlace(bytesOf(data), words, this.wordOf);
    this.shiftWords(instruction ? [this.wordOf[instruction] & AS_INSTRUCTION, words] : words);
  },

  strobe(byte) {
    this.shiftWords(this.wordOf[byte] & AS_INSTRUCTION & (this.Words == Uint16Array ? 0xff : 0xffff));
  },

  wait(seconds) {
    shiftOut(this.pins, { repeat: Math.ceil(seconds / this.stepTime) }, 0);
  },
};
