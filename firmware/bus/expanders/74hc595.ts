// A 74HC595 takes a byte from SPI, and puts it on its pins when the latch rises.
import { refuse } from "../../support/checks";
import { warmUp } from "../../support/padding";
import { claimPin } from "../../support/pins";
import type { Bus, Timing } from "../bus";
import type { Link } from "../i2c-link";
import type { Expander } from "./expander";

/** SPI outruns any display, so each state is held for half of a byte's execution time. */
export function openLatch(spi: SPI, pin: unknown, timing: Timing): Link {
  if (!spi || !spi.write) refuse("spi", "an SPI bus", spi);
  const latch = claimPin([], "latch", pin);
  digitalWrite(latch, 0);
  pinMode(latch, "output");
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
  } as unknown as Link;
}

export function shiftRegister(): Expander {
  return {
    addresses: [],
    maps: { "74hc595": { rs: 1, e: 2, data: [6, 5, 4, 3], backlight: 7 } },
    carrier: (link) => link.post,
    equip: (bus) => Object.assign(bus, { cellCost: 2 } satisfies Partial<Bus>),
  };
}
