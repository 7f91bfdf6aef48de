// A Pico's hardware I2C takes a second to notice a missing acknowledge, and software I2C never does.
// So the address is sent by hand, followed by no data.
import type { Bus } from "./bus";

/** Half a clock at 100 kHz. */
const HALF_BIT = 5e-6;

const hex = (address: number): string => "0x" + address.toString(16).toUpperCase();

/** Displays are usually at 0x20 to 0x27, or 0x38 to 0x3F. */
const isUsual = (address: number): boolean => address >> 3 == 4 || address >> 3 == 7;

/** Datasheets often print an address with the read/write bit after it. */
function eightBitAdvice(address: number): string {
  return hex(address) + " looks like an 8-bit address; try " + hex(address >> 1);
}

export function refuseEightBit(address: number): never {
  throw new Error("CharLCD: address must be 7 bits; " + eightBitAdvice(address));
}

function answersByHand(scl: Pin, sda: Pin, address: number, wait: Bus["wait"]): boolean {
  const set = (pin: Pin, level: number): void => {
    digitalWrite(pin, level);
    wait(HALF_BIT);
  };
  // Start; seven address bits; 0 for a write; and SDA released for the acknowledge.
  const bits = (address << 2) | 1;
  set(sda, 0);
  for (let bit = 9; bit--;) {
    digitalWrite(scl, 0);
    set(sda, (bits >> bit) & 1);
    set(scl, 1);
  }
  const acknowledged = !digitalRead(sda);
  digitalWrite(scl, 0);
  set(sda, 0);
  set(scl, 1);
  set(sda, 1);
  return acknowledged;
}

/** Those of the addresses that answer; or nothing, on a bus whose pins are not known. */
export function answering(i2c: I2C, addresses: number[], wait: Bus["wait"]): number[] | undefined {
  const setup = i2c._options || {};
  const scl = Pin(setup.scl);
  const sda = Pin(setup.sda);
  if (scl == null || sda == null) return;
  [sda, scl].forEach((pin) => {
    pinMode(pin, "opendrain_pullup");
    digitalWrite(pin, 1);
  });
  wait(HALF_BIT);
  const found = addresses.filter((address) => answersByHand(scl, sda, address, wait));
  [sda, scl].forEach((pin) => pinMode(pin, "opendrain_pullup", true));
  i2c.setup(setup as I2CSetupOptions);
  return found;
}

export const listed = (addresses: number[]): string => addresses.map(hex).join(", ");

export function refuseSilence(addresses: number[], advice?: string): never {
  throw new Error(
    "CharLCD: nothing answers on I2C at " + listed(addresses) + "; " + (advice || "check power, SDA, SCL and pull-ups"),
  );
}

/** Returns the first address that answers. If none does, the error lists the places where a display could be instead. */
export function findDisplay(i2c: I2C, addresses: number[], wait: Bus["wait"]): number {
  // Where the bus cannot be searched, its first write will tell.
  const found = (answering(i2c, addresses, wait) || addresses)[0];
  if (found) return found;
  const half = addresses[0] >> 1;
  const elsewhere = [];
  for (let address = 8; address < 0x40; address++) if (isUsual(address) || address == half) elsewhere.push(address);
  const others = answering(i2c, elsewhere, wait)!;
  const isDoubled = !isUsual(addresses[0]) && (isUsual(half) || others.includes(half));
  const advice = others[0] && "something does at " + listed(others) + ", so give address if that is the display";
  refuseSilence(addresses, isDoubled ? eightBitAdvice(addresses[0]) : advice || "");
}
