import { refuse } from "../support/checks";
import { warmUp } from "../support/padding";
import { claimPin } from "../support/pins";
import { stepsFor } from "./bus";
import { withEightLines } from "./eight-bit";
import { parallelMethods } from "./parallel";
import { withReads } from "./readable";
import { stretching } from "./stretch";
import type { ParallelWiring } from "../api";
import type { Bus, ParallelBus, ParallelPins, Timing } from "./bus";

// A word is the states of RS, DB4..DB7 and E that send one byte. `shiftOut` sets its pins from the last to the first, so
// each step sets RS, DB4, E, DB5..DB7, and E twice more. That leaves a quarter of a step before and after E moves.
const RS_BIT = 0x01;
const E_HIGH = 0xc4;
const E_PULSE = 0x44;

/**
 * If a step lasts a whole E cycle, E can rise and fall within it, and the table of `short` words takes half the RAM.
 * Otherwise E is high for one step and low for the next.
 */
function wordTable(short: boolean): Bytes {
  const halves: string[] = [];
  for (let half = 0; half < 16; half++) {
    const state = RS_BIT | ((half & 1) << 1) | ((half & 14) << 2);
    halves.push(E.toString(short ? state | E_PULSE : [state | E_HIGH, state]));
  }
  const bytes = E.toUint8Array(halves.map((upper) => upper + halves.join(upper)));
  return new (short ? Uint16Array : Uint32Array)(bytes.buffer as ArrayBuffer);
}

function openBus(wires: ParallelPins, timing: Timing): Bus {
  const e = wires.enable;
  const lines = wires.dataPins;
  // By number, pins take half the RAM.
  const pins = [e, e, lines[0], lines[1], lines[2], e, lines[3], wires.rsPin].map(
    (pin) => (+pin | 0) as unknown as Pin,
  );
  const stepTime = warmUp((repeat) => shiftOut(pins, { repeat }, 0));
  const pace = { repeat: stepsFor(timing.byteTime, stepTime) };
  const short = stepTime >= timing.enableCycle;
  let bus = {
    __proto__: parallelMethods,
    wordOf: lines.length == 4 && wordTable(short),
    shiftWords:
      stepTime * 2 < timing.enableCycle ? stretching(pins, pace, stepTime, timing) : shiftOut.bind(0, pins, pace),
    Words: short ? Uint16Array : Uint32Array,
    pins,
    stepTime,
    wire: e,
  } as unknown as ParallelBus;
  if (lines.length > 4) bus = withEightLines(bus, wires, pace, timing);
  return wires.rwPin == null ? bus : withReads(bus, wires, pace, timing);
}

/** Checks the wiring, takes the pins, and returns a bus for each enable. */
export function openParallel(wiring: ParallelWiring<unknown>, timing: Timing): Bus[] {
  const data = wiring.data;
  // In the order in which they are taken: E first and RW next, so that the chip neither latches nor drives meanwhile.
  const outputs: Pin[] = [];
  const optional = (name: "e2" | "rw"): Pin | undefined =>
    wiring[name] == null ? undefined : claimPin(outputs, name, wiring[name]);
  claimPin(outputs, "e", wiring.e);
  optional("e2");
  const enables = outputs.slice();
  const rwPin = optional("rw");
  const rsPin = claimPin(outputs, "rs", wiring.rs);
  if (!(data instanceof Array) || (data.length != 4 && data.length != 8)) refuse("data", "4 or 8 pins", data);
  const lines: Pin[] = [];
  for (let index = 0; index < data.length; index++)
    lines.unshift(claimPin(outputs, "data[" + index + "]", data[index]));

  outputs.forEach((output) => {
    digitalWrite(output, 0);
    pinMode(output, "output");
  });
  return enables.map((enable) => openBus({ rsPin, rwPin, enable, dataPins: lines }, timing));
}
