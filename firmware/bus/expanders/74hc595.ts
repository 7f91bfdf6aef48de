// A 74HC595 takes a byte from SPI, and puts it on its pins when the latch rises.
import { warmUp } from "../../support/padding";
import type { Timing } from "../../data/timing";
import type { Link } from "../i2c-link";

/** SPI outruns any display, so each state is held for half of a byte's execution time. */
export function latchLink(spi: SPI, latch: Pin, timing: Timing): Link {
  const spin = (repeat: number): void => shiftOut([latch], { repeat }, 0);
  const step = warmUp(spin);
  const wireTime = timing.byteTime / 2;
  const hold = shiftOut.bind(null, [latch], { repeat: Math.ceil(wireTime / step) }, 0);
  const write = spi.write.bind(spi);

  // As a chip select, the latch rises after the byte.
  function send(state: number): void {
    write(state, latch);
    hold();
  }

  return {
    post() {
      // eslint-disable-next-line prefer-rest-params -- on Espruino it is an array already
      E.toUint8Array(arguments).forEach(send);
    },
    wait: (seconds: number) => spin(Math.ceil(seconds / step)),
    wire: latch,
    wireTime,
    longest: 160,
    cellCost: 2,
  } as unknown as Link;
}
