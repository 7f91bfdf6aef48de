import { refuse } from "../support/checks";
import { warmUp } from "../support/padding";
import { claimPin } from "../support/pins";
import { stepsFor } from "./bus";
import { parallelMethods } from "./parallel";
import { withPulses } from "./pulse";
import { withReads } from "./readable";
import type { ParallelWiring } from "../api";
import type { Bus, ParallelBus, ParallelPins, Timing } from "./bus";

// `shiftOut` sets its eight pins from the last to the first. With RS last and E in the first three places, RS and the
// data are ready half a step before E moves, and stay for a quarter of a step after.
const RS_BIT = 0x01;
const E_BITS = 0xe0;

/** For each half of a byte, E is high for one step and low for the next. */
function wordTable(): Bytes {
  const halves: string[] = [];
  for (let state = RS_BIT; state < 0x20; state += 2) halves.push(E.toString(state | E_BITS, state));
  return new Uint32Array(E.toUint8Array(halves.map((upper) => upper + halves.join(upper))).buffer as ArrayBuffer);
}

function openBus(wires: ParallelPins, timing: Timing): Bus {
  const e = wires.enable;
  // By number, pins take half the RAM.
  const pins = [e, e, e].concat(wires.lines.slice(0, 4), wires.rsPin).map((pin) => (+pin | 0) as unknown as Pin);
  const stepTime = warmUp((repeat) => shiftOut(pins, { repeat }, 0));
  const pace = { repeat: stepsFor(timing.byteTime, stepTime) };
  const inWords = wires.lines.length == 4 && stepTime * 2 >= timing.enableCycle;
  let bus = {
    __proto__: parallelMethods,
    wordOf: inWords && wordTable(),
    shiftWords: shiftOut.bind(0, pins, pace),
    pins,
    stepTime,
    wire: e,
  } as unknown as ParallelBus;
  if (!inWords) bus = withPulses(bus, wires, pace, timing);
  return wires.rwPin == null ? bus : withReads(bus, wires, pace, timing);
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
  if (!(data instanceof Array) || (data.length != 4 && data.length != 8)) refuse("data", "4 or 8 pins", data);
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
