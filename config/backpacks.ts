// The boards that put an expander between a serial bus and a display, one row each.
// The pins of all but the plate, of which the driver maps only half, come from the driver's maps.
import { BACKPACK_MAPS } from "../firmware/plan/backpacks";
import type { BackpackMap, BackpackName } from "../firmware/api";

export type ExpanderChip = "PCF8574" | "MCP23008" | "MCP23017" | "74HC595";

export interface BackpackBoard {
  chip: ExpanderChip;
  /** What each of the chip's pins carries, the lowest first. A light in lower case is active low; a key closes to ground. */
  ports: string[];
  soldAs: string;
}

function portsOf({ rs, rw, e, e2, data, backlight, activeLow }: BackpackMap): string[] {
  const signals = { RS: rs, RW: rw, E: e, E2: e2, [activeLow ? "light" : "LIGHT"]: backlight };
  const ports = Array<string>(8).fill("-");
  for (const [signal, port] of Object.entries(signals)) if (port !== undefined) ports[port] = signal;
  data.forEach((port, line) => (ports[port] = `DB${4 + line}`));
  return ports;
}

function board(chip: ExpanderChip, name: BackpackName, soldAs: string): BackpackBoard {
  return { chip, ports: portsOf(BACKPACK_MAPS[name]), soldAs };
}

export const BACKPACKS: Record<BackpackName, BackpackBoard> = {
  common: board("PCF8574", "common", "I2C backpack, IIC/I2C serial interface adapter"),
  lcm1602: board("PCF8574", "lcm1602", "LCM1602 IIC"),
  mjkdz: board("PCF8574", "mjkdz", "mjkdz, GY-LCD-V1"),
  lcdxio: board("PCF8574", "lcdxio", "LCDXIO"),
  mcp23008: board("MCP23008", "mcp23008", "Adafruit I2C/SPI character LCD backpack, on I2C"),
  "mcp23017-plate": {
    chip: "MCP23017",
    ports: "select right down up left - red green blue DB7 DB6 DB5 DB4 E RW RS".split(" "),
    soldAs: "Adafruit RGB LCD shield, RGB LCD + keypad Pi plate",
  },
  "74hc595": board("74HC595", "74hc595", "Adafruit I2C/SPI character LCD backpack, on SPI"),
};

export const busOf = ({ chip }: BackpackBoard): "i2c" | "spi" => (chip === "74HC595" ? "spi" : "i2c");

export function backpacksOn(bus: "i2c" | "spi"): BackpackName[] {
  return (Object.keys(BACKPACKS) as BackpackName[]).filter((name) => busOf(BACKPACKS[name]) === bus);
}

export interface BackpackChoice {
  bus: "i2c" | "spi";
  backpack?: BackpackName | BackpackMap;
}

/** The name of the board, or for a pin map of the usual board with the same chip. */
export function backpackName({ bus, backpack }: BackpackChoice): BackpackName {
  return (typeof backpack === "object" ? backpack.expander : backpack) ?? backpacksOn(bus)[0];
}

/** On a panel with two controllers the second enable takes the port of RW, unless a map gives it one. */
export function findBackpack(choice: BackpackChoice, dual = false): BackpackBoard {
  const usual = BACKPACKS[backpackName(choice)];
  const ports = typeof choice.backpack === "object" ? portsOf(choice.backpack) : usual.ports;
  const borrowsRw = dual && !ports.includes("E2") && ports.length === 8;
  return { ...usual, ports: borrowsRw ? ports.map((signal) => (signal === "RW" ? "E2" : signal)) : ports };
}

/** Where a backpack answers on I2C as it comes from the shop. */
export function usualAddress(backpack: BackpackChoice["backpack"]): number {
  return findBackpack({ bus: "i2c", backpack }).chip === "PCF8574" ? 0x27 : 0x20;
}

/** Whether the driver can read a display through it. */
export function canRead({ chip, ports }: BackpackBoard): boolean {
  return chip === "PCF8574" && ports.includes("RW");
}
