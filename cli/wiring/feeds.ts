// The signals of a bus, as the feeds of the pins that they go to.
import { GROUND, resistorTo } from "./circuit";
import type { Feed } from "./circuit";
import type { I2cSetup, ParallelSetup } from "../../config/setup";

/** By the name of a pin. */
export type Feeds = Record<string, Feed | undefined>;

export function direct(sources: Record<string, string | undefined>): Feeds {
  return Object.fromEntries(Object.entries(sources).flatMap(([name, from]) => (from ? [[name, { from }]] : [])));
}

export function parallelFeeds({ rs, rw = GROUND, e, e2, data }: ParallelSetup): Feeds {
  const lines = data.map((pin, index) => [`DB${8 - data.length + index}`, pin]);
  return direct({ RS: rs, RW: rw, E: e, E1: e, E2: e2, ...Object.fromEntries(lines) });
}

export function i2cFeeds({ scl, sda }: I2cSetup, supply: string, pullUp?: string): Feeds {
  const through = pullUp ? [resistorTo(supply, pullUp)] : [];
  return { SCL: { from: scl, through }, SDA: { from: sda, through } };
}
