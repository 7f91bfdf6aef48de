/** A test's own chip, as bytes by register number. It is live: the test sees writes, and may change it at any time. */
export type Registers = Record<number, number> | number[] | Uint8Array;

export function store(registers: Registers, first: number, bytes: number[]): void {
  bytes.forEach((byte, index) => (registers[first + index] = byte));
}
