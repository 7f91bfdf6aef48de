import { stepsFor } from "./bus";
import type { Timing } from "../data/timing";
import type { Bus, Pacing, ParallelPins } from "./bus";

const BUSY = 0x80;
/** The chip is given up on after this many Clear times. */
const PATIENCE = 10;
const POLLS_PER_CLEAR = 16;

/** Adds the busy flag and reads to a parallel bus whose RW line is wired. */
export function withReads(bus: Bus, pacing: Pacing, wires: ParallelPins, timing: Timing): Bus {
  const sample = (digitalRead as (pins: Pin[]) => number).bind(null, wires.dataPins);
  let sentAt = 0;

  /** Sets a pin and holds it. The pin is listed eight times because that is the step that was timed. */
  function holder(pin: Pin, seconds: number): (level: 0 | -1) => void {
    return shiftOut.bind(null, new Array(8).fill(pin), { repeat: 1 + Math.ceil(seconds / pacing.stepTime) });
  }
  const holdE = holder(wires.enable, timing.enableCycle / 2);
  const holdRw = holder(wires.rwPin!, timing.enableCycle / 2);
  let holdForByte = holder(wires.enable, timing.byteTime);
  const holdForPoll = holder(wires.enable, timing.clearTime / POLLS_PER_CLEAR);

  function receive(): number {
    holdE(-1);
    let value = sample();
    if (!bus.eightBit) {
      holdE(0);
      holdE(-1);
      value = (value << 4) | sample();
    }
    holdForByte(0);
    return value;
  }

  /**
   * Lets go of the data lines, waits for the busy flag to fall, runs `then`, and takes the lines back.
   * The pull-ups make a missing display read as busy. Returns when the flag was first seen low.
   */
  function whenFree(then?: () => void): number {
    wires.dataPins.forEach((line) => pinMode(line, "input_pullup"));
    digitalWrite(wires.rsPin, 0);
    holdRw(-1);
    let polls = PATIENCE * POLLS_PER_CLEAR;
    while (receive() & BUSY && --polls) holdForPoll(0);
    const freeAt = getTime();
    if (polls && then) then();
    holdRw(0);
    wires.dataPins.forEach((line) => pinMode(line, "output"));
    if (!polls) throw new Error("CharLCD: the busy flag never fell; check power, RW, E and DB7");
    return freeAt;
  }

  function transfer(instruction: number, data?: string): void {
    whenFree();
    sentAt = getTime();
    bus.transfer(instruction, data);
  }

  // Polling after each byte of a run would be ten times slower than padding. But all execution times scale
  // with one oscillator, so a long instruction shows how much padding this chip needs.
  function finish(seconds: number): void {
    const stretch = (whenFree() - sentAt) / seconds;
    if (stretch > 0 && stretch < 4 * PATIENCE) {
      const byteTime = timing.byteTime * Math.max(stretch, 1);
      pacing.pace.repeat = stepsFor(byteTime, pacing.stepTime);
      holdForByte = holder(wires.enable, byteTime);
    }
  }

  function fetch(count?: number): Uint8Array {
    const bytes = new Uint8Array(count || 1);
    whenFree(() => {
      digitalWrite(wires.rsPin, !!count);
      holdE(0);
      E.mapInPlace(bytes, bytes, receive);
    });
    return bytes;
  }

  return { __proto__: bus, transfer, finish, fetch } as unknown as Bus;
}
