// The parallel bus with eight data lines. A word is one pulse: E is high for two steps, and the data stays for two more.
import { waitOn } from "./parallel";
import { stretching } from "./stretch";
import type { Timing } from "../data/timing";
import type { Bus, Pacing, ParallelPins } from "./bus";

const EVERY_STEP = 0x1010101;
const PULSE = 0x8080;

export function withEightLines(pacing: Pacing, wires: ParallelPins, timing: Timing): Bus {
  // shiftOut takes eight pins, so E has DB7's place.
  const pins = [wires.enable].concat(wires.dataPins.slice(1));
  const setRs = digitalWrite.bind(null, wires.rsPin);
  const setTop = digitalWrite.bind(null, wires.dataPins[0]);
  const shiftWords =
    pacing.stepTime * 4 < timing.enableCycle
      ? stretching(pins, pacing, timing)
      : shiftOut.bind(null, pins, pacing.pace);
  const wordOf = new Uint32Array(256).map((_, byte) => (byte & 0x7f) * EVERY_STEP + PULSE);

  function strobe(byte: number): void {
    setRs(0);
    setTop(byte >> 7);
    shiftWords(wordOf[byte]);
  }

  function transfer(instruction: number, data?: string): void {
    if (instruction) strobe(instruction);
    if (data) setRs(1);
    // A run is cut wherever DB7 changes.
    while (data) {
      const high = data.charCodeAt(0) >> 7;
      const change = (high ? /[^\x80-\xff]/ : /[\x80-\xff]/).exec(data);
      const words = new Uint32Array(change ? change.index : data.length);
      E.mapInPlace(E.toArrayBuffer(data), words, wordOf);
      setTop(high);
      shiftWords(words);
      data = data.substr(words.length);
    }
  }

  return { transfer, strobe, wait: waitOn.bind(pacing), wire: wires.enable, eightBit: true };
}
