// I2C addresses, as errors speak of them.

export function listed(addresses: number[]): string {
  return addresses.map((address) => "0x" + address.toString(16).toUpperCase()).join(", ");
}

/** Datasheets often print an address with the read/write bit after it. */
export function eightBitAdvice(address: number): string {
  return listed([address]) + " looks like an 8-bit address; try " + listed([address >> 1]);
}
