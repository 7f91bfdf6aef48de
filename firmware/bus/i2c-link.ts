import { reject, wholeNumber } from "../support/checks";
import { warmUpIdly } from "../support/idle";
import { guarded } from "./guard";
import type { Bus } from "./bus";

/** Characters in one transaction while the display may vanish, which a Pico pays for by the byte. */
const WARY_RUN = 4;

/** One device on an I2C bus. */
export interface Link {
  /** The least time that a byte and its acknowledge take. */
  wireTime: number;
  wait: Bus["wait"];
  /** One transaction. */
  post: (head: unknown, rest?: unknown) => void;
  present: () => void;
}

function wireTime(i2c: I2C): number {
  const bitrate = (i2c._options && i2c._options.bitrate) || 100000;
  const globals = global as unknown as Record<string, unknown>;
  const hardware = [1, 2, 3, 4].some((number) => globals["I2C" + number] === i2c);
  // Hardware rounds its divider by a few percent. Software I2C waits whole microseconds, four times a bit.
  return 9 * (hardware ? 0.95 / bitrate : 4e-6 * Math.floor(250000 / bitrate));
}

/** With `search`, takes the first of the candidates that answers, and throws if none does. */
export function openLink(i2c: I2C, candidates: number[], search?: boolean): Link {
  if (!i2c || !i2c.writeTo) reject("i2c", "an I2C bus", i2c);
  let address = wholeNumber("address", candidates[0], 8, 0x77);
  const wait = warmUpIdly();
  const find = (addresses: number[]): number => loadModule("CharLCD-probe").firstToAnswer(i2c, addresses, wait);
  if (search) address = find(candidates);
  return {
    wireTime: wireTime(i2c),
    wait,
    post: (head, rest) => i2c.writeTo(address, head, rest || []),
    present: () => find([address]),
  };
}

/**
 * Makes a bus of a function that frames one run. The instruction travels alone and first, so that a display
 * that has gone costs one short transaction. If the wire would outrun the chip, so does each byte of data.
 */
export function linkedBus(link: Link, pause: number, frame: (rs: number, bytes: string) => void): Bus {
  const bus: Bus = {
    wait: link.wait,
    present: link.present,
    strobe: (byte) => sendRun(0, E.toString(byte)),
    transfer(instruction, data) {
      if (instruction) sendRun(0, E.toString(instruction));
      if (data) sendRun(1, data);
    },
  };
  function sendRun(rs: number, bytes: string): void {
    const length = pause ? 1 : bus.wary ? WARY_RUN : bytes.length;
    for (let at = 0; bytes[at]; at += length) {
      frame(rs, bytes.substr(at, length));
      if (pause) link.wait(pause);
    }
  }
  return guarded(bus);
}
