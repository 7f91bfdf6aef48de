// The RW1063's own I2C bus. A control byte says which register the bytes after it go to.
import { wholeNumber } from "../support/checks";
import type { Bus, Timing } from "./bus";
import type { OpenLink } from "./i2c-link";

/** Co: the control byte covers one byte only, and another control byte follows that. */
const CONTINUED = 0x80;
/** A0: data rather than an instruction. */
const DATA = 0x40;

export function openNativeI2c(open: OpenLink, address: number | undefined, timing: Timing): Bus {
  if (address != null) wholeNumber("address", address, 0x3c, 0x3f);
  const link = open([0x3c]);
  // A control byte before each character halves the pace. Where the wire outruns even that, each travels alone.
  const spacing = Math.ceil(timing.byteTime / link.wireTime);
  const pause = spacing > 2 ? timing.byteTime : 0;
  const length = pause ? 1 : link.longest / spacing;
  const single = E.toString(DATA | CONTINUED);

  function post(control: number, bytes: number | string): void {
    link.post(control, bytes);
    if (pause) link.wait(pause);
  }

  function transfer(instruction: number, data?: string): void {
    if (instruction) post(0, instruction);
    for (let at = 0; data && at < data.length; at += length) {
      const run = data.substr(at, length);
      if (spacing < 2 || run.length < 2) post(DATA, run);
      // The last control byte has Co low, as the sheet asks.
      else link.post(single + run.slice(0, -1).split("").join(single), DATA, run.slice(-1));
    }
  }

  return { __proto__: link, eightBit: true, strobe: transfer, transfer } as unknown as Bus;
}
