// The RW1063's own I2C bus. A control byte says which register the bytes after it go to.
import { wholeNumber } from "../support/checks";
import { linkedBus, openLink } from "./i2c-link";
import type { I2cOptions } from "../api";
import type { Bus, Timing } from "./bus";

/** Co: the control byte covers one byte only, and another control byte follows that. */
const CONTINUED = 0x80;
/** A0: data rather than an instruction. */
const DATA = 0x40;

export function openNativeI2c(i2c: I2C, options: I2cOptions, timing: Timing): Bus {
  const address = options.address == null ? 0x3c : wholeNumber("address", options.address, 0x3c, 0x3f);
  const link = openLink(i2c, [address], true);
  const wireBytes = timing.byteTime / link.wireTime;

  const bus = linkedBus(link, wireBytes > 2 ? timing.byteTime : 0, (rs, bytes) => {
    const control = rs * DATA;
    if (wireBytes <= 1 || bytes.length == 1) return link.post(control, bytes);
    // A control byte before each character halves the pace. The last one has Co low, as the sheet asks.
    const single = E.toString(control | CONTINUED);
    link.post(single + bytes.slice(0, -1).split("").join(single), [control, bytes.slice(-1)]);
  });
  bus.eightBit = true;
  return bus;
}
