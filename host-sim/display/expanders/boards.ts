// Puts a backpack, with its chip, on a display.
import { findBackpack } from "../../../config/backpacks";
import { Backpack } from "../backpack";
import { Mcp230xx } from "./mcp230xx";
import { Pcf8574 } from "./pcf8574";
import { ShiftRegister } from "./shift-register";
import type { LatchLevels } from "./shift-register";
import type { BackpackChoice } from "../../../config/backpacks";
import type { Display } from "../display";
import type { I2cDevice } from "../i2c-bus";

export function i2cBackpack(
  display: Display,
  answersAt: (address: number) => boolean,
  backpack: BackpackChoice["backpack"],
  inRecording = false,
): I2cDevice {
  const { chip, ports } = findBackpack({ bus: "i2c", backpack }, display.chips.length > 1);
  const traces = new Backpack(display, ports);
  if (chip === "PCF8574") return new Pcf8574(traces, answersAt);
  return Object.assign(new Mcp230xx(traces, answersAt, ports.length > 8 ? 2 : 1), { joinedLate: inRecording });
}

export function spiBackpack(
  display: Display,
  backpack: BackpackChoice["backpack"],
  first?: LatchLevels,
): ShiftRegister {
  const { ports } = findBackpack({ bus: "spi", backpack }, display.chips.length > 1);
  return new ShiftRegister(new Backpack(display, ports), first);
}
