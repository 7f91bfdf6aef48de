// A Pico's hardware I2C takes a second to notice a missing acknowledge, and software I2C never does.
// So the address is sent by hand, followed by no data.
import { listed } from "../support/addresses";
import type { Bus } from "./bus";
import type { Link } from "./i2c-link";

/** Half a clock at 100 kHz. */
const HALF_BIT = 5e-6;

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

export function refuseSilence(addresses: number[], advice?: string): never {
  throw new Error(
    "CharLCD: nothing answers on I2C at " + listed(addresses) + "; " + (advice || "check power, SDA, SCL and pull-ups"),
  );
}

/** Throws, quickly, if the device is not there. */
export function presence(link: Link): void {
  const addresses = [link.address!];
  if (!(answering(link.i2c, addresses, link.wait) || addresses)[0]) refuseSilence(addresses);
}
