import type { Bus, ParallelBus } from "./bus";

const mapInPlace = E.mapInPlace;
const bytesOf = E.toArrayBuffer;

/** The fast path: a whole run goes out in one `shiftOut`, as one word of pin states for each byte. */
export const parallelMethods: Pick<Bus, "transfer" | "strobe" | "wait"> & ThisType<ParallelBus> = {
  transfer(instruction, data) {
    if (instruction) {
      this.select(0);
      this.emit(this.table[instruction]);
    }
    if (data) {
      const words = new this.Words(data.length);
      mapInPlace(bytesOf(data), words, this.table);
      this.select(1);
      this.emit(words);
    }
  },

  strobe(byte) {
    this.select(0);
    this.emit(this.table[byte] & (this.Words == Uint16Array ? 0xff : 0xffff));
  },

  wait(seconds) {
    shiftOut(this.pins, { repeat: Math.ceil(seconds / this.step) }, 0);
  },
};
