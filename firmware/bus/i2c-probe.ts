// A Pico's hardware I2C takes a second to notice a missing acknowledge, and software I2C never does.
// So the address is sent by hand, followed by no data.
import { listed } from "../support/addresses";
import type { Link } from "./i2c-link";

/** So many steps of `shiftOut` last half a clock at 100 kHz, even on a board that takes only 100 ns for one. */
const HOLD = 50;
const SDA_HIGH = 1;
const SCL_HIGH = 2;

/** The states of the two lines, each held for half a clock. */
function held(states: number[]): Repeated[] {
  return states.map((data) => ({ data, count: HOLD }));
}

function answersByHand(scl: Pin, sda: Pin, address: number): boolean {
  const clocks = [held([0, SCL_HIGH, 0]), held([SDA_HIGH, SDA_HIGH | SCL_HIGH, SDA_HIGH])];
  // A start; seven address bits; 0 for a write; and SDA released for the acknowledge.
  const states = [held([SCL_HIGH | SDA_HIGH, SCL_HIGH, 0])];
  for (let bit = 8; bit--;) states.push(clocks[((address << 1) >> bit) & 1]);
  shiftOut([scl, sda], {}, [states, clocks[1].slice(0, 2)]);
  const acknowledged = !digitalRead(sda);
  shiftOut([scl, sda], {}, [clocks[1][2], clocks[0].slice(0, 2), clocks[1][1]]);
  return acknowledged;
}

/** Those of the addresses that answer; or nothing, on a bus whose pins are not known. */
export function answering(i2c: I2C, addresses: number[]): number[] | undefined {
  const setup = i2c._options || {};
  const scl = Pin(setup.scl);
  const sda = Pin(setup.sda);
  if (scl == null || sda == null) return;
  [sda, scl].forEach((pin) => {
    pinMode(pin, "opendrain_pullup");
    digitalWrite(pin, 1);
  });
  const found = addresses.filter((address) => answersByHand(scl, sda, address));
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
  if (!(answering(link.i2c, addresses) || addresses)[0]) refuseSilence(addresses);
}
