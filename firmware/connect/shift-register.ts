import { openLatch, shiftRegister } from "../bus/expanders/74hc595";
import { refuse } from "../support/checks";
import { openExpander } from "./backpack";
import type { BackpackMap, SpiOptions, SpiWiring } from "../api";
import type { Bus, Timing } from "../bus/bus";

export function openShiftRegister(
  spi: SPI,
  wiring: Partial<SpiWiring<Pin>> & { latch?: Pin },
  options: SpiOptions,
  timing: Timing,
  dual: boolean,
): Bus[] {
  const strangers = {
    cs: wiring.cs,
    rs: wiring.rs,
    expander: ((options.backpack || {}) as BackpackMap).expander,
  };
  (Object.keys(strangers) as (keyof typeof strangers)[]).forEach((name) => {
    if (strangers[name] != null) refuse(name, "left out with a 74HC595", strangers[name]);
  });
  return openExpander(() => openLatch(spi, wiring.latch, timing), shiftRegister(), options, timing, dual);
}
