// The parallel bus with one E pulse in each word: for eight data lines, and for a board so fast
// that two pulses in one word would come too close together.
import type { Pace, ParallelBus, ParallelPins, Timing } from "./bus";

/** The same state in each of a word's four steps. */
const EVERY_STEP = 0x1010101;

export function usePulses(bus: ParallelBus, wires: ParallelPins, pace: Pace, timing: Timing): void {
  const eightBit = (bus.eightBit = wires.lines.length > 4);
  const enableBits = eightBit ? 0x80 : 0xf0;
  const selectTop = digitalWrite.bind(null, wires.lines[0]);

  // E is high for two steps, and the data stays for two more.
  const table = new Uint32Array(eightBit ? 256 : 16);
  E.mapInPlace(table, table, (_, value) => (value & 0x7f) * EVERY_STEP + enableBits * 0x101);

  /** For a board on which even two steps are too short: each state is repeated for as long as it takes. */
  function emitStretched(words: ArrayLike<number>): void {
    const count = Math.ceil(timing.enableCycle / 2 / bus.step);
    for (let at = 0; at < words.length; at++) {
      const low = { data: words[at] >> 24, count };
      shiftOut(bus.pins, {}, [low, { data: words[at] & 0xff, count }, low]);
      shiftOut(bus.pins, pace, 0);
    }
  }
  const emit = bus.step * 4 < timing.enableCycle ? emitStretched : bus.emit;

  function emitRun(bytes: string, pulses: number, bits?: number): void {
    const words = new Uint32Array(pulses);
    E.mapInPlace(E.toArrayBuffer(bytes), words, table, bits);
    emit(words);
  }

  /** DB7 has no place among shiftOut's eight pins, so a run is cut wherever that bit changes. */
  function sendWhole(rest: string): void {
    while (rest) {
      const high = rest.charCodeAt(0) >> 7;
      const change = (high ? /[^\x80-\xff]/ : /[\x80-\xff]/).exec(rest);
      const length = change ? change.index : rest.length;
      selectTop(high);
      emitRun(rest, length);
      rest = rest.substr(length);
    }
  }

  bus.strobe = (byte) => {
    bus.select(0);
    if (eightBit) selectTop(byte >> 7);
    emit([table[eightBit ? byte : byte >> 4]]);
  };

  bus.transfer = (instruction, data) => {
    if (instruction) bus.strobe(instruction);
    if (instruction && !eightBit) emit([table[instruction & 0x0f]]);
    if (!data) return;
    bus.select(1);
    if (eightBit) sendWhole(data);
    else emitRun(data, data.length * 2, 4);
  };
}
