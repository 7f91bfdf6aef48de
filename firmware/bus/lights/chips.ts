// The chips that drive a backlight over I2C. None is ever read, since a read can hang an SN3193. None is ever reset:
// that would blink at each refresh, and an SGM31323 does not acknowledge it.
import { optional } from "../../support/optional";

/** A register's number and its value, again and again. Each pair is a write of its own. */
type Writes = number[];

export interface LightChip {
  /** Where boards have it, the usual place first. */
  usual: number[];
  /** Its brightest setting. */
  steps: number;
  /** Its boards have a light of one colour. */
  oneColour?: boolean;
  shine: (red: number, green: number, blue: number) => Writes;
  /** From power-up, or from what another driver has left, to a steady light. It follows the colour. */
  wake: Writes;
}

export const lightChips = optional<Record<string, LightChip>>("part", {
  PCA9633: {
    usual: [0x62, 0x60],
    steps: 255,
    shine: (red, green, blue) => [4, red, 3, green, 2, blue],
    // No blinking; PWM on three outputs; and last the oscillator, which takes 500 µs to start.
    wake: [1, 0, 8, 0x2a, 0, 0],
  },
  SGM31323: {
    usual: [0x30],
    steps: 192,
    // A current of 0 is the first step, not darkness: only register 4 puts a channel out.
    shine: (red, green, blue) =>
      [6, red && red - 1, 7, green && green - 1, 8, blue && blue - 1].concat(
        4,
        (red && 0x01) | (green && 0x04) | (blue && 0x10),
      ),
    wake: [],
  },
  SN3193: {
    usual: [0x6b],
    steps: 255,
    oneColour: true,
    // Nothing shows until register 7 is written.
    shine: (level) => [4, level, 5, level, 6, level, 7, 0],
    // No breathing; 10 mA; all three channels; latch; run.
    wake: [2, 0, 3, 0x04, 0x1d, 7, 7, 0, 0, 0x20],
  },
  "0x2D": { usual: [0x2d], steps: 255, shine: (red, green, blue) => [1, red, 2, green, 3, blue], wake: [] },
});
