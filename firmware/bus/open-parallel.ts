import { reject } from "../support/checks";
import { warmUp } from "../support/padding";
import { claimPin } from "../support/pins";
import { stepsFor } from "./bus";
import { parallelMethods } from "./parallel";
import type { ParallelWiring } from "../api";
import type { Bus, ParallelBus, ParallelPins, Timing } from "./bus";

/**
 * Makes the word for each byte. One step of `shiftOut` takes eight bits: DB4..DB7, then E four times over.
 * On a `narrow` table E rises and falls within one step, and is high for three eighths of it. Otherwise it is
 * high for one step and low for the next. The steps after the word shift out zeros: they are the execution time.
 */
function packWords(bus: ParallelBus, narrow: boolean): void {
  const halves: string[] = [];
  for (let half = 0; half < 16; half++) halves.push(E.toString(narrow ? half | 0x70 : [half | 0xf0, half]));
  bus.Words = narrow ? Uint16Array : Uint32Array;
  bus.table = new bus.Words(E.toUint8Array(halves.map((upper) => upper + halves.join(upper))).buffer as ArrayBuffer);
}

function openBus(wires: ParallelPins, timing: Timing): Bus {
  const e = wires.enable;
  const eightBit = wires.lines.length > 4;
  // shiftOut takes eight pins: E fills the spare places, or takes DB7's. By number, they take half the RAM.
  const pins = (eightBit ? [e].concat(wires.lines.slice(1)) : [e, e, e, e].concat(wires.lines)).map(
    (pin) => (+pin | 0) as unknown as Pin,
  );
  const step = warmUp((repeat) => shiftOut(pins, { repeat }, 0));
  const narrow = !eightBit && step > timing.enableCycle * 1.5;
  // In a narrow word the pulses take a step and a half less.
  const pace = { repeat: stepsFor(timing.byteTime - (narrow ? step * 1.5 : 0), step) };
  const bus = {
    __proto__: parallelMethods,
    select: digitalWrite.bind(0, wires.rsPin),
    emit: shiftOut.bind(0, pins, pace),
    pins,
    step,
  } as unknown as ParallelBus;
  if (eightBit || step * 2 < timing.enableCycle) loadModule("CharLCD-pulse").usePulses(bus, wires, pace, timing);
  else packWords(bus, narrow);
  return wires.rwPin == null ? bus : loadModule("CharLCD-rw").withReads(bus, wires, pace, timing);
}

/** Checks the wiring, takes the pins, and returns a bus for each enable. */
export function openParallel(wiring: ParallelWiring<unknown>, timing: Timing): Bus[] {
  const data = wiring.data;
  // In the order in which they are taken: E first and RW next, so that the chip neither latches nor drives meanwhile.
  const outputs: Pin[] = [];
  const optional = (name: "e2" | "rw" | "backlight"): Pin | undefined =>
    wiring[name] == null ? undefined : claimPin(outputs, name, wiring[name]);
  claimPin(outputs, "e", wiring.e);
  optional("e2");
  const enables = outputs.slice();
  const rwPin = optional("rw");
  const rsPin = claimPin(outputs, "rs", wiring.rs);
  if (!(data instanceof Array) || (data.length != 4 && data.length != 8)) reject("data", "4 or 8 pins", data);
  const lines: Pin[] = [];
  for (let index = 0; index < data.length; index++)
    lines.unshift(claimPin(outputs, "data[" + index + "]", data[index]));
  const lamp = optional("backlight");

  outputs.forEach((output) => {
    digitalWrite(output, output === lamp);
    pinMode(output, "output");
  });
  return enables.map((enable) => {
    const bus = openBus({ rsPin, rwPin, enable, lines }, timing);
    if (lamp != null) bus.light = digitalWrite.bind(null, lamp);
    return bus;
  });
}
