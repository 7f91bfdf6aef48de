// The board's pins and buses that a display is given.
import { refuse } from "../support/checks";
import type { LatchWiring, ParallelWiring, SpiWiring } from "../api";

export interface Wires extends ParallelWiring<Pin>, SpiWiring<Pin>, LatchWiring<Pin> {
  i2c: I2C;
  spi: SPI;
}

/** Takes the pins that a program gave, each of which must be a pin and be used once. A name in `optional` may be missing. */
export function claimPins(given: object, required: string[], optional: string[], taken: unknown[]): Wires {
  const wires: Record<string, unknown> = {};
  function claim(name: string, value: unknown): Pin {
    const pin = Pin(value);
    if (pin === undefined || taken.includes(pin)) refuse(name, "a pin of its own", value);
    taken.push(pin);
    return pin;
  }
  required.concat(optional).forEach((name) => {
    const value = (given as Record<string, unknown>)[name];
    if (name != "data") {
      if (value != null || required.includes(name)) wires[name] = claim(name, value);
    } else if (value instanceof Array && (value.length == 4 || value.length == 8)) {
      const lines: Pin[] = (wires[name] = []);
      for (let index = 0; index < value.length; index++) lines.push(claim("data[" + index + "]", value[index]));
    } else refuse(name, "4 or 8 pins", value);
  });
  return wires as unknown as Wires;
}

export function checkedI2c(i2c: I2C): I2C {
  return i2c && (i2c.writeTo as unknown) ? i2c : refuse("i2c", "an I2C bus", i2c);
}

/** Makes outputs of the pins in their order, leaving out any that is not wired. */
export function drive(pins: (Pin | undefined)[], level: number): void {
  pins.forEach((pin) => {
    if (pin == null) return;
    digitalWrite(pin, level);
    pinMode(pin, "output");
  });
}
