// Reads the one DS18B20 on a pin. It needs a 4.7 kΩ pull-up, and its own supply.

const CONVERT = 0x44;
const READ_SCRATCHPAD = 0xbe;
const CONVERSION_MS = 750;
/** What the sensor holds from power-up until its first conversion. */
const POWER_ON_READING = 85;

/** The ninth byte is a CRC of the rest, so that of all nine is 0. A shorted wire reads as zeros, which would pass. */
function isWhole(scratchpad: Uint8Array): boolean {
  let crc = 0;
  for (let index = 0; index < scratchpad.length; index++) {
    crc ^= scratchpad[index];
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0x8c : crc >> 1;
  }
  return crc === 0 && scratchpad[4] !== 0;
}

export class Thermometer {
  private readonly wire: OneWire;

  constructor(pin: Pin) {
    this.wire = new OneWire(pin);
  }

  /** Calls back with degrees Celsius, or with nothing if the sensor is missing or its answer is damaged. */
  measure(done: (celsius?: number) => void): void {
    this.command(CONVERT);
    setTimeout(() => done(this.read()), CONVERSION_MS);
  }

  private command(code: number): void {
    this.wire.reset();
    this.wire.skip();
    this.wire.write(code, false);
  }

  private read(): number | undefined {
    this.command(READ_SCRATCHPAD);
    const scratchpad: Uint8Array = this.wire.read(9);
    const celsius = (((scratchpad[1] << 24) >> 16) | scratchpad[0]) / 16;
    return isWhole(scratchpad) && celsius !== POWER_ON_READING ? celsius : undefined;
  }
}
