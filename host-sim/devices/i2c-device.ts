// A test's own I2C device.
import { toBytes } from "../board/data";
import { i2cBusOn } from "../cable";
import { store } from "./registers";
import type { Registers } from "./registers";
import type { Board } from "../board/board";

export interface I2cChip {
  address: number;
  /** The first byte of a write chooses a register. Further bytes, written or read, move on from it. */
  registers?: Registers;
  /** Takes the bytes of each write, once it has ended. */
  write?(bytes: number[]): void;
  /** Gives the bytes for each read, in place of `registers`. */
  read?(): ArrayLike<number> | string;
  /** While it is false, the chip does not acknowledge. */
  connected?: boolean;
}

export function attachI2c(board: Board, pins: { scl: string; sda: string }, chip: I2cChip): void {
  if (!(Number.isInteger(chip.address) && chip.address >= 0 && chip.address < 0x80))
    throw new RangeError(`an I2C device's address is a number from 0 to 0x7f, not ${chip.address}`);
  let written: number[] = [];
  let answer: number[] | undefined;
  let register = 0;

  i2cBusOn(board, pins).devices.push({
    select(address, reading) {
      if (address !== chip.address || chip.connected === false) return false;
      answer = reading && chip.read ? toBytes(chip.read()) : undefined;
      return true;
    },
    receive: (_time, byte) => written.push(byte) > 0,
    send: () => (answer ? (answer.shift() ?? 0xff) : (chip.registers?.[register++] ?? 0)),
  });

  // SDA moves while SCL is high only for a stop or a start.
  const scl = board.pins.get(pins.scl);
  board.pins.get(pins.sda).listeners.push(() => {
    if (scl.driven === false || written.length === 0) return;
    const bytes = written;
    written = [];
    if (chip.registers) store(chip.registers, bytes[0], bytes.slice(1));
    register = bytes[0] + bytes.length - 1;
    chip.write?.(bytes);
  });
}
