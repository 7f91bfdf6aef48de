import { controllerCount } from "../../config/panels";
import { Chip } from "./chip";
import { Journal } from "./journal";
import type { Panel } from "../../config/panels";

/** The oscillator that the driver must be safe with, as a part of the nominal frequency. */
const SLOWEST_OSCILLATOR = 0.7;

/** A display module: its controllers, its backlight and its plug. It is powered at time 0. */
export class Display {
  readonly journal = new Journal();
  readonly chips: Chip[];
  backlight = true;
  plugged = true;
  /** I2C bytes that will go unacknowledged. */
  nacks = 0;
  /** For parts of the module, such as a backpack, that share its supply. */
  readonly onPowerUp: (() => void)[] = [];

  constructor(
    readonly panel: Panel,
    oscillator = SLOWEST_OSCILLATOR,
  ) {
    this.chips = Array.from({ length: controllerCount(panel) }, (_, index) =>
      Object.assign(new Chip(panel.times, this.journal, index), { oscillator }),
    );
  }

  powerUp(time: number): void {
    for (const chip of this.chips) chip.powerUp(time);
    for (const part of this.onPowerUp) part();
  }

  /** Whether the next I2C byte gets its acknowledge. */
  acknowledges(): boolean {
    if (this.nacks === 0) return this.plugged;
    this.nacks--;
    return false;
  }
}
