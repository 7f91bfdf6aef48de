import { controllerCount } from "../../config/panels";
import { Chip } from "./chip";
import { Journal } from "./journal";
import { modelOf } from "./variants/models";
import type { Panel } from "../../config/panels";

export type Rgb = [red: number, green: number, blue: number];

/** The oscillator that the driver must be safe with, as a part of the nominal frequency. */
const SLOWEST_OSCILLATOR = 0.7;

/** A display module: its controllers, its backlight and its plug. It is powered at time 0. */
export class Display {
  readonly journal = new Journal();
  readonly chips: Chip[];
  /** The light that a backpack's switches would give. With no backpack it is wired to the supply. */
  switchedLight: Rgb = [1, 1, 1];
  /** The light from a pin or a chip. A display that has one is not lit by its backpack. */
  drivenLight?: Rgb;
  /** Those of its own keys that are down: "select", "right", "down", "up" or "left". */
  readonly heldKeys = new Set<string>();
  plugged = true;
  /** I2C bytes that will go unacknowledged. */
  nacks = 0;
  /** For parts of the module, such as a backpack, that share its supply. */
  readonly onPowerUp: (() => void)[] = [];
  /** The contrast as V0 sets it. */
  private dial = 0.5;

  constructor(
    readonly panel: Panel,
    oscillator = SLOWEST_OSCILLATOR,
  ) {
    this.chips = Array.from({ length: controllerCount(panel) }, (_, index) =>
      Object.assign(new Chip(panel.times, this.journal, index, modelOf(panel)), { oscillator }),
    );
  }

  /** An LCD is blank at 0, at its best at 0.5, and all black at 1. For an OLED it is the brightness. */
  get contrast(): number {
    return this.chips[0].registers.contrast ?? this.dial;
  }

  set contrast(level: number) {
    this.dial = level;
  }

  /** How bright the backlight's red, green and blue are, from 0 to 1. A light of one colour has all three alike. */
  get light(): Rgb {
    return this.drivenLight ?? this.switchedLight;
  }

  get backlight(): boolean {
    return this.light.some((level) => level > 0);
  }

  set backlight(on: boolean) {
    this.switchedLight = on ? [1, 1, 1] : [0, 0, 0];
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
