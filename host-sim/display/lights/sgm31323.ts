import { fullFrom } from "./light-chip";
import type { Rgb } from "../display";
import type { LightModel } from "./light-chip";

const [CONTROL, CHANNEL_MODES, FIRST_CURRENT] = [0x00, 0x04, 0x06];
const RESET = 0x07;
/** In steps of 0.125 mA, of which a setting of 0 is the first. */
const MOST_STEPS = 192;
const AT_POWER_UP = [0, 0, 0x01, 0x01, 0, 0, 0x4f, 0x4f, 0x4f];

/** It starts with every channel off. A timed channel is shown lit. */
export class Sgm31323 implements LightModel {
  readonly whenLit: LightModel["whenLit"] = [[CHANNEL_MODES, 0x15], ...fullFrom(FIRST_CURRENT)];
  private registers = [...AT_POWER_UP];

  get light(): Rgb {
    return [0, 1, 2].map((channel) =>
      (this.registers[CHANNEL_MODES] >> (2 * channel)) & 3
        ? Math.min((this.registers[FIRST_CURRENT + channel] + 1) / MOST_STEPS, 1)
        : 0,
    ) as Rgb;
  }

  /** A reset takes the acknowledge with it. No source shows the pointer advancing, so here it does not. */
  write(register: number, value: number): boolean {
    const resets = register === CONTROL && (value & RESET) === RESET;
    if (resets) this.registers = [...AT_POWER_UP];
    else this.registers[register] = value;
    return !resets;
  }
}
