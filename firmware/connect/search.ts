// Looking for a display and its light on I2C. Nothing is written to what is found.
import { answering, refuseSilence } from "../bus/i2c-probe";
import { eightBitAdvice, listed } from "../support/addresses";
import type { Lamp } from "../data/plan";

/** Displays are usually at 0x20 to 0x27, or 0x38 to 0x3F. */
function isUsual(address: number): boolean {
  return address >> 3 == 4 || address >> 3 == 7;
}

/** Returns the first address that answers. If none does, the error lists the places where a display could be instead. */
export function findDisplay(i2c: I2C, addresses: number[]): number {
  // Where the bus cannot be searched, its first write will tell.
  const found = (answering(i2c, addresses) || addresses)[0];
  if (found) return found;
  const half = addresses[0] >> 1;
  const elsewhere = [];
  for (let address = 8; address < 0x40; address++) if (isUsual(address) || address == half) elsewhere.push(address);
  const others = answering(i2c, elsewhere)!;
  if (!isUsual(addresses[0]) && (isUsual(half) || others.includes(half)))
    refuseSilence(addresses, eightBitAdvice(addresses[0]));
  refuseSilence(
    addresses,
    others[0] ? "something does at " + listed(others) + ", so give address if that is the display" : "",
  );
}

/** A display has one chip for its light, so if several answer, one of them is a stranger. */
export function findLamp(i2c: I2C, lamps: Lamp[]): Lamp {
  const addresses = lamps.map((lamp) => lamp[1]);
  const found = answering(i2c, addresses) || addresses;
  if (found[1])
    throw new Error(
      "CharLCD: the light may be at " + listed(found) + "; say which with backlightChip and backlightAddress",
    );
  return lamps[addresses.indexOf(found[0])] || refuseSilence(addresses);
}
