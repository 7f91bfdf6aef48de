// The 4-line serial bus of the RW1063, ST7032 and ST7036.
import { warmUp } from "../support/padding";
import type { Timing } from "../data/timing";
import type { Bus } from "./bus";

export function spiBus(spi: SPI, cs: Pin, rs: Pin, timing: Timing): Bus {
  const spin = (repeat: number): void => shiftOut([cs], { repeat }, -1);
  const step = warmUp(spin);
  const rest = shiftOut.bind(null, [cs], { repeat: Math.ceil(timing.byteTime / step) }, -1);
  const write = spi.write.bind(spi);

  function sendByte(byte: number): void {
    write(byte, cs);
    rest();
  }

  function strobe(byte: number): void {
    digitalWrite(rs, 0);
    sendByte(byte);
  }

  function transfer(instruction: number, data?: string): void {
    if (instruction) strobe(instruction);
    if (data) {
      digitalWrite(rs, 1);
      E.toUint8Array(data).forEach(sendByte);
    }
  }

  return {
    wire: cs,
    eightBit: true,
    cellCost: 0.5,
    wait: (seconds) => spin(Math.ceil(seconds / step)),
    strobe,
    transfer,
    // Software SPI leaves the clock low until it has sent something, so it gets a byte that no chip is selected for.
    release: () => write(0xff),
  };
}
