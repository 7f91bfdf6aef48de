// The 4-line serial bus of the RW1063, ST7032 and ST7036.
import { refuse } from "../support/checks";
import { claimPin } from "../support/pins";
import { warmUp } from "../support/padding";
import type { SpiWiring } from "../api";
import type { Bus, Timing } from "./bus";

export function openSpi(spi: SPI, wiring: SpiWiring<unknown>, timing: Timing): Bus {
  if (!spi || !spi.write) refuse("spi", "an SPI bus", spi);
  const outputs: Pin[] = [];
  const cs = claimPin(outputs, "cs", wiring.cs);
  const rs = claimPin(outputs, "rs", wiring.rs);
  outputs.forEach((output) => {
    digitalWrite(output, 1);
    pinMode(output, "output");
  });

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
