import { fullFrom } from "./light-chip";
import type { Rgb } from "../display";
import type { LightModel } from "./light-chip";

const [SHUTDOWN, FIRST_PWM, UPDATE, LED_CONTROL, RESET] = [0x00, 0x04, 0x07, 0x1d, 0x2f];
const [OUTPUTS_ENABLED, SOFTWARE_SHUTDOWN] = [0x20, 0x01];
const AT_POWER_UP: Record<number, number> = { [SHUTDOWN]: SOFTWARE_SHUTDOWN, [LED_CONTROL]: 0x07 };

/** It starts shut down. Channels 1 to 3 are blue, green and red. The chosen current and breathing are not shown. */
export class Sn3193 implements LightModel {
  readonly whenLit: LightModel["whenLit"] = [[SHUTDOWN, OUTPUTS_ENABLED], ...fullFrom(FIRST_PWM), [UPDATE, 0]];
  private registers = { ...AT_POWER_UP };
  /** The levels and the enables act from this copy. */
  private latched = { ...AT_POWER_UP };

  get light(): Rgb {
    const running = (this.registers[SHUTDOWN] & (OUTPUTS_ENABLED | SOFTWARE_SHUTDOWN)) === OUTPUTS_ENABLED;
    return [2, 1, 0].map((channel) =>
      running && (this.latched[LED_CONTROL] >> channel) & 1 ? (this.latched[FIRST_PWM + channel] ?? 0) / 255 : 0,
    ) as Rgb;
  }

  /** No source shows the pointer advancing, so here it does not. */
  write(register: number, value: number): boolean {
    if (register === RESET) this.registers = { ...AT_POWER_UP };
    else this.registers[register] = value;
    if (register === RESET || register === UPDATE) this.latched = { ...this.registers };
    return true;
  }
}
