import { refuse } from "./checks";

/** Accepts a pin that is not among those `taken`, and adds it to them. */
export function claimPin(taken: Pin[], name: string, value: unknown): Pin {
  const pin = Pin(value);
  if (pin === undefined || taken.includes(pin)) refuse(name, "a pin of its own", value);
  taken.push(pin);
  return pin;
}
