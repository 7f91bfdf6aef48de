// Espruino's pin functions. The costs are a Pico's, in nanoseconds, without the time that it takes to read the source.
import { eachValue } from "./data";
import type { Agenda } from "./agenda";
import type { Clock } from "./clock";
import type { Pins, Wire } from "./pins";

const CALL = 35_000;
const PIN_IN_LIST = 4_000;
const SHIFT_ITEM = 900;
const SHIFT_PIN = 124;

const MODES = [
  "analog",
  "input",
  "input_pullup",
  "input_pulldown",
  "output",
  "opendrain",
  "opendrain_pullup",
  "af_output",
  "af_opendrain",
];

export interface Gpio {
  globals: Record<string, unknown>;
  /** The wire that a Pin, its name or its number stands for. */
  wireOf(pin: unknown): Wire | undefined;
  isPin(value: unknown): boolean;
  /** The Pin that the program knows a wire by. */
  pinOf(wire: Wire): unknown;
}

/** Writes one item, last pin first and lowest bit first, and returns whether any pin moved. */
function shiftItem(
  clock: Clock,
  wires: (Wire | undefined)[],
  repeat: number,
  value: number,
  pulse?: () => void,
): boolean {
  let moved = false;
  clock.work(SHIFT_ITEM);
  for (let step = 0; step < repeat; step++) {
    const exhausted = value === value >> 1;
    for (let index = wires.length - 1; index >= 0; index--, value >>= 1) {
      clock.work(SHIFT_PIN);
      if (wires[index]?.write((value & 1) === 1)) moved = true;
    }
    pulse?.();
    if (exhausted && !pulse) {
      // Only the sign bit is left, so the remaining steps change nothing.
      clock.work((repeat - step - 1) * wires.length * SHIFT_PIN);
      break;
    }
  }
  return moved || pulse !== undefined;
}

export function createGpio(clock: Clock, pins: Pins, agenda: Agenda): Gpio {
  const wires = [...pins.wires.values()];
  const wireByPin = new Map<unknown, Wire>();

  function wireOf(pin: unknown): Wire | undefined {
    return (
      wireByPin.get(pin) ??
      (typeof pin === "string" ? pins.wires.get(pin) : typeof pin === "number" ? wires[pin] : undefined)
    );
  }

  function required(pin: unknown): Wire {
    const wire = wireOf(pin);
    if (!wire) throw new Error("Invalid pin");
    clock.work(PIN_IN_LIST);
    return wire;
  }

  function digitalWrite(pin: unknown, value: unknown): void {
    clock.call(CALL);
    if (!Array.isArray(pin)) return void required(pin).write(Boolean(value));
    let bits = value === true ? -1 : Number(value);
    for (let index = pin.length - 1; index >= 0; index--, bits >>= 1) required(pin[index]).write((bits & 1) === 1);
  }

  function digitalRead(pin: unknown): number {
    clock.call(CALL);
    agenda.catchUp();
    return [pin].flat().reduce((bits: number, each) => (bits << 1) | Number(required(each).read()), 0);
  }

  function pinMode(pin: unknown, mode?: string, automatic?: boolean): void {
    clock.call(CALL);
    const wire = required(pin);
    const chosen = mode !== undefined && mode !== "auto";
    if (chosen && !MODES.includes(mode)) throw new Error(`Unknown pin mode "${mode}"`);
    wire.fixed = chosen && !automatic;
    if (chosen) wire.set(mode, wire.latch);
  }

  function shiftOut(
    list: unknown,
    options: { repeat?: number; clk?: unknown; clkPol?: boolean } | undefined,
    data: unknown,
  ): void {
    const shifted = [list].flat().map(wireOf);
    if (shifted.length > 8) throw new Error("Too many pins! 8 Maximum");
    const { repeat = 1, clk, clkPol = false } = options ?? {};
    const clockWire = wireOf(clk);
    const pulse = (): void =>
      [Boolean(clkPol), !clkPol].forEach((level) => (clock.work(SHIFT_PIN / 4), clockWire!.write(level)));
    clock.call(2 * CALL);
    eachValue(data, (value, times) => {
      for (let left = times; left-- > 0;) {
        const before = clock.now;
        if (shiftItem(clock, shifted, Math.max(repeat | 0, 1), value, clockWire && pulse)) continue;
        clock.now += left * (clock.now - before);
        break;
      }
    });
  }

  function digitalPulse(pin: unknown, level: unknown, milliseconds: number | number[]): void {
    const wire = required(pin);
    clock.call(CALL);
    wire.write(Boolean(level));
    for (const length of [milliseconds].flat()) {
      clock.now += length * 1e6;
      wire.write(!wire.written);
    }
  }

  const pinByWire = new Map<Wire | undefined, object>();
  function Pin(value: unknown): object | undefined {
    return pinByWire.get(wireOf(value));
  }
  Object.assign(Pin.prototype, {
    write(this: object, level: unknown): void {
      digitalWrite(this, level);
    },
    set(this: object): void {
      digitalWrite(this, 1);
    },
    reset(this: object): void {
      digitalWrite(this, 0);
    },
    toggle(this: object): boolean {
      return (digitalWrite(this, !wireOf(this)!.written), wireOf(this)!.written);
    },
    read(this: object): boolean {
      return digitalRead(this) === 1;
    },
    pulse(this: object, level: unknown, milliseconds: number | number[]): void {
      digitalPulse(this, level, milliseconds);
    },
    mode(this: object, mode?: string): void {
      pinMode(this, mode);
    },
    getMode(this: object): string {
      return wireOf(this)!.mode;
    },
    getInfo(this: object): object {
      const { name, inverted, mode, written } = wireOf(this)!;
      return { port: name[0], num: +name.slice(1), ...(inverted && { negated: true }), mode, output: +written };
    },
    toString(this: object): string {
      return wireOf(this)!.name;
    },
  });
  // As on a board, a pin is its name in a sum of strings and its number in arithmetic.
  Object.defineProperty(Pin.prototype, Symbol.toPrimitive, {
    value(this: object, hint: string) {
      return hint === "number" ? wires.indexOf(wireOf(this)!) : wireOf(this)!.name;
    },
  });
  for (const wire of wires) {
    const pin = Object.create(Pin.prototype) as object;
    pinByWire.set(wire, pin);
    wireByPin.set(pin, wire);
  }

  return {
    wireOf,
    pinOf: (wire) => pinByWire.get(wire),
    isPin: (value) => wireByPin.has(value),
    globals: {
      ...Object.fromEntries([...pins.wires, ...pins.aliases].map(([name, wire]) => [name, pinByWire.get(wire)])),
      ...{ Pin, digitalWrite, digitalRead, digitalPulse, pinMode, shiftOut, HIGH: 1, LOW: 0 },
      ...(pins.nodeMcu && {
        NodeMCU: Object.fromEntries(pins.nodeMcu.map(([mark, wire]) => [mark, pinByWire.get(wire)])),
      }),
      getPinMode: (pin: unknown) => required(pin).mode,
    },
  };
}
