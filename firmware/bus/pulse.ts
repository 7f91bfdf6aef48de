// The parallel bus with one E pulse in each word: for eight data lines, and for a board so fast
// that two pulses in one word would come too close together.
import type { ParallelBus, ParallelPins, Timing } from "./bus";

/** The same state in each of a word's four steps. */
const EVERY_STEP = 0x1010101;

export function withPulses(bus: ParallelBus, wires: ParallelPins, pace: ShiftOptions, timing: Timing): ParallelBus {
  const eightBit = wires.lines.length > 4;
  const enableBits = eightBit ? 0x80 : 0xf0;
  const e = wires.enable;
  // shiftOut takes eight pins: E fills the spare places, or takes DB7's.
  const pins = eightBit ? [e].concat(wires.lines.slice(1)) : [e, e, e, e].concat(wires.lines);
  const setRs = digitalWrite.bind(null, wires.rsPin);
  const selectTop = digitalWrite.bind(null, wires.lines[0]);

  // E is high for two steps, and the data stays for two more.
  const table = new Uint32Array(eightBit ? 256 : 16);
  E.mapInPlace(table, table, (_, value) => (value & 0x7f) * EVERY_STEP + enableBits * 0x101);

  /** For a board on which even two steps are too short: each state is repeated for as long as it takes. */
  function emitStretched(words: ArrayLike<number>): void {
    const count = Math.ceil(timing.enableCycle / 2 / bus.stepTime);
    for (let at = 0; at < words.length; at++) {
      const low: Repeated = { data: words[at] >> 24, count };
      shiftOut(pins, {}, [low, { data: words[at] & 0xff, count }, low]);
      shiftOut(pins, pace, 0);
    }
  }
  const emit = bus.stepTime * 4 < timing.enableCycle ? emitStretched : shiftOut.bind(null, pins, pace);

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

  function strobe(byte: number): void {
    setRs(0);
    if (eightBit) selectTop(byte >> 7);
    emit([table[eightBit ? byte : byte >> 4]]);
  }

  function transfer(instruction: number, data?: string): void {
    if (instruction) strobe(instruction);
    if (instruction && !eightBit) emit([table[instruction & 0x0f]]);
    if (!data) return;
    setRs(1);
    if (eightBit) sendWhole(data);
    else emitRun(data, data.length * 2, 4);
  }

  return { __proto__: bus, eightBit, strobe, transfer } as unknown as ParallelBus;
}
