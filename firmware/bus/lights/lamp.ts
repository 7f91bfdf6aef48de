import { lightChips } from "./chips";
import type { Lamp } from "../../data/plan";
import type { Bus } from "../bus";

/** Gives the bus its `light`. The chip shares the display's supply, so it is set up again whenever that is. */
export function addLightChip(bus: Bus, i2c: I2C, lamp: Lamp, mono?: boolean): void {
  const chip = lightChips[lamp[0]];
  const release = bus.release;
  let shining = chip.shine(chip.steps, chip.steps, chip.steps);

  function send(writes: number[]): void {
    for (let at = 0; at < writes.length; at += 2) i2c.writeTo(lamp[1], writes[at], writes[at + 1]);
  }

  bus.light = (level, colour) => {
    const levels = mono || chip.oneColour ? [level, level, level] : colour;
    const steps = levels.map((part) => part && (Math.round(part * chip.steps) || 1));
    send((shining = chip.shine(steps[0], steps[1], steps[2])));
  };
  bus.release = () => {
    if (release) release();
    send(shining.concat(chip.wake));
  };
}
