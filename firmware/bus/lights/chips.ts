// The chips that drive a backlight over I2C. None is ever read, since a read can hang an SN3193. None is ever reset:
// that would blink at each refresh, and an SGM31323 does not acknowledge it.
import { refuse, wholeNumber } from "../../support/checks";
import { answering, listed, refuseSilence } from "../i2c-probe";
import type { LightChipOptions } from "../../api/light";
import type { Lamp, Product } from "../../data/products";
import type { Bus } from "../bus";

/** A register's number and its value, again and again. Each pair is a write of its own. */
type Writes = number[];

interface LightChip {
  usual: number[];
  /** Its brightest setting. */
  steps: number;
  /** Its boards have a light of one colour. */
  oneColour?: boolean;
  shine: (red: number, green: number, blue: number) => Writes;
  /** From power-up, or from what another driver has left, to a steady light. It follows the colour. */
  wake: Writes;
}

export type ChipChoice = LightChipOptions & Pick<Product, "lamps" | "mono">;

function chipCalled(name: unknown): LightChip {
  if (name == "PCA9633")
    return {
      usual: [0x62, 0x60],
      steps: 255,
      shine: (red, green, blue) => [4, red, 3, green, 2, blue],
      // No blinking; PWM on three outputs; and last the oscillator, which takes 500 µs to start.
      wake: [1, 0, 8, 0x2a, 0, 0],
    };
  if (name == "SGM31323")
    return {
      usual: [0x30],
      steps: 192,
      // A current of 0 is the first step, not darkness: only register 4 puts a channel out.
      shine: (red, green, blue) =>
        [6, red && red - 1, 7, green && green - 1, 8, blue && blue - 1].concat(
          4,
          (red && 0x01) | (green && 0x04) | (blue && 0x10),
        ),
      wake: [],
    };
  if (name == "SN3193")
    return {
      usual: [0x6b],
      steps: 255,
      oneColour: true,
      // Nothing shows until register 7 is written.
      shine: (level) => [4, level, 5, level, 6, level, 7, 0],
      // No breathing; 10 mA; all three channels; latch; run.
      wake: [2, 0, 3, 0x04, 0x1d, 7, 7, 0, 0, 0x20],
    };
  if (name != "0x2D") refuse("backlightChip", "PCA9633, SGM31323, SN3193 or 0x2D", name);
  return { usual: [0x2d], steps: 255, shine: (red, green, blue) => [1, red, 2, green, 3, blue], wake: [] };
}

/** The chips that the options allow, in the order in which to look for them. */
export function candidateLamps(choice: ChipChoice): Lamp[] {
  const name = choice.backlightChip;
  const address = choice.backlightAddress;
  const implied = (choice.lamps || []).filter((lamp) => name == null || lamp[0] == name);
  const lamps = implied.length || name == null ? implied : chipCalled(name).usual.map((usual): Lamp => [name, usual]);
  if (address == null) return lamps;
  wholeNumber("backlightAddress", address, 8, 0x77);
  const there = lamps.find((lamp) => lamp[1] == address);
  if (!there && name == null) refuse("backlightAddress", "given with a backlightChip", address);
  return [there || [name!, address]];
}

/** Gives the bus its `light`. The chip shares the display's supply, so it is set up again whenever that is. */
export function addLightChip(bus: Bus, i2c: I2C, lamps: Lamp[], mono?: boolean): void {
  const addresses = lamps.map((lamp) => lamp[1]);
  const found = answering(i2c, addresses, bus.wait) || addresses;
  const address = found[0] || refuseSilence(addresses);
  // A display has one such chip, so any other is a stranger.
  if (found[1])
    throw new Error(
      "CharLCD: the light may be at " + listed(found) + "; say which with backlightChip and backlightAddress",
    );
  const chip = chipCalled(lamps[addresses.indexOf(address)][0]);
  const release = bus.release;
  let shining = chip.shine(chip.steps, chip.steps, chip.steps);

  function send(writes: Writes): void {
    for (let at = 0; at < writes.length; at += 2) i2c.writeTo(address, writes[at], writes[at + 1]);
  }

  bus.light = (level, colour) => {
    const levels = mono || chip.oneColour ? [level, level, level] : colour;
    const steps = levels.map((part) => part && (Math.round(part * chip.steps) || 1));
    send((shining = chip.shine(steps[0], steps[1], steps[2])));
  };
  bus.release = () => {
    if (release) release.call(bus);
    send(shining.concat(chip.wake));
  };
}
