// The shorthand that the boards' rows are written in.
import type { BoardProfile, BusPins, Reasons } from "./board-profile";

/** "A9 D6-11" is A9, and D6 to D11. */
export function pins(list: string): string[] {
  return [...list.matchAll(/([A-H])(\d+)(?:-(\d+))?/g)].flatMap(([, port, first, last = first]) =>
    Array.from({ length: +last - +first + 1 }, (_, index) => port + (+first + index)),
  );
}

/** From the pins that each reason holds for, to the reason for each pin. */
export function reasons(byPins: Record<string, string>): Reasons {
  return Object.fromEntries(Object.entries(byPins).flatMap(([list, reason]) => pins(list).map((pin) => [pin, reason])));
}

/** "scl:B6,B8 sda:B7,B9" */
export function bus(signals: string): BusPins {
  return Object.fromEntries([...signals.matchAll(/(\w+):(\S+)/g)].map(([, signal, list]) => [signal, pins(list)]));
}

/** The pins of each bus, in the order "rs e d4 d5 d6 d7 e2", "scl sda" and "sck mosi cs rs". */
export function wirings(parallel: string, i2c: string, spi: string): BoardProfile["defaults"] {
  const [rs, e, ...data] = pins(parallel);
  const [scl, sda] = pins(i2c);
  const [sck, mosi, cs, spiRs] = pins(spi);
  return {
    parallel: { bus: "parallel", rs, e, data: data.slice(0, 4), e2: data[4] },
    i2c: { bus: "i2c", scl, sda },
    spi: { bus: "spi", sck, mosi, cs, rs: spiRs },
  };
}
