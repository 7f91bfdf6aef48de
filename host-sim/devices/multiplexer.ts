// A TCA9548A. It has one register, with a bit for each of eight channels that joins that channel to the bus.
import type { I2cBus, I2cDevice } from "../display/i2c-bus";

const CHANNELS = 8;

export class Multiplexer implements I2cDevice {
  /** A bit for each channel. */
  open = 0;
  readonly behind: { channel: number; device: I2cDevice }[] = [];
  /** The device that this transaction is for, unless it is for the multiplexer itself. */
  private addressed?: I2cDevice;

  constructor(readonly address: number) {}

  select(address: number, reading: boolean): boolean {
    const reachable = this.behind.filter(({ channel }) => this.open & (1 << channel));
    this.addressed = reachable.find(({ device }) => device.select(address, reading))?.device;
    return address === this.address || this.addressed !== undefined;
  }

  receive(time: number, byte: number): boolean {
    if (this.addressed) return this.addressed.receive(time, byte);
    this.open = byte;
    return true;
  }

  send(time: number): number {
    return this.addressed ? (this.addressed.send?.(time) ?? 0xff) : this.open;
  }
}

/** Moves the devices that are on the bus itself behind a channel of the multiplexer at `address`. */
export function moveBehind({ devices }: I2cBus, channel: number, address: number): Multiplexer {
  if (!(Number.isInteger(channel) && channel >= 0 && channel < CHANNELS))
    throw new RangeError(`a multiplexer's channel is a number from 0 to ${CHANNELS - 1}, not ${channel}`);
  if (!(Number.isInteger(address) && address >= 0x70 && address <= 0x77))
    throw new RangeError(`a multiplexer's address is a number from 0x70 to 0x77, not ${address}`);
  const multiplexers = devices.filter((device) => device instanceof Multiplexer);
  const multiplexer = multiplexers.find((each) => each.address === address) ?? new Multiplexer(address);
  for (const device of devices) if (!(device instanceof Multiplexer)) multiplexer.behind.push({ channel, device });
  devices.splice(0, devices.length, ...new Set([...multiplexers, multiplexer]));
  return multiplexer;
}
