// Which pin of a display is which. Those of the five panels are from their datasheets.
import { controllerCount } from "../../config/panels";
import type { Panel } from "../../config/panels";

export interface Pinout {
  pins: { number?: number; name: string }[];
  /** Pins that go to the supply, and to ground, beside those that always do. */
  high?: string[];
  low?: string[];
  note?: string;
}

export type DisplayBus = "parallel" | "i2c" | "spi";

const named = (names: string): Pinout["pins"] => names.split(" ").map((name) => ({ name }));
const numbered = (names: string, first = 1): Pinout["pins"] =>
  named(names).map((pin, index) => ({ ...pin, number: first + index }));

const LOW_DATA = "DB0 DB1 DB2 DB3";
const DATA = `${LOW_DATA} DB4 DB5 DB6 DB7`;
export const USUAL_PINS = numbered(`VSS VDD V0 RS RW E ${DATA} A K`);
const CHECK = "Check these pin numbers against your display's datasheet.";
const BY_NAME = "Find these pins by their names: their order differs from one module to the next.";

function lightPins({ negativeOutput, backlight }: Panel): string {
  return negativeOutput ? "VEE K" : backlight === "none" ? "LED+ LED-" : "A K";
}

function hd44780(panel: Panel, bus: DisplayBus): Pinout {
  const light = lightPins(panel);
  if (bus === "i2c")
    return { pins: numbered(`VSS VDD V0 NC NC NC SA0 SA1 NC NC NC CSB SDA SCL ${light}`), low: ["CSB"] };
  if (bus === "spi") return { pins: named(`VSS VDD V0 RS CSB SCLK SID ${light}`), note: BY_NAME };
  if (controllerCount(panel) > 1)
    return { pins: numbered("DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0 E1 RW RS V0 VSS VDD E2 NC A K"), note: CHECK };
  const note = panel.leastVdd
    ? undefined
    : "Most displays have their pins in this order, but check the marks on yours.";
  return { pins: numbered(`VSS VDD V0 RS RW E ${DATA} ${light}`), note };
}

function dogm(bus: DisplayBus): Pinout {
  const top = bus === "spi" ? "SI CLK" : "DB7 DB6";
  const pins = numbered(`CAP1N CAP1P PSB VOUT VIN VDD VSS ${top} DB5 DB4 DB3 DB2 DB1 DB0 E RW CSB RS RESET`, 21);
  return {
    pins: [...pins, ...named("A K")],
    high: (bus === "spi" ? `${DATA} E RW` : `${LOW_DATA} PSB`).split(" "),
    low: [bus === "spi" ? "PSB" : "CSB"],
    note: `${CHECK} A and K are those of the separate backlight, if you have one.`,
  };
}

function sitronix({ name }: Panel, bus: DisplayBus): Pinout {
  if (name.startsWith("DOGM")) return dogm(bus);
  if (name.startsWith("NHD"))
    return { pins: [...numbered("RESET SCL SDA VSS VDD VOUT CAP1P CAP1N"), ...named("A K")], note: CHECK };
  const signals = { i2c: "SCL SDA", spi: "RS CSB CLK SI", parallel: `RS RW E ${DATA}` }[bus];
  return {
    pins: named(`VSS VDD RESET ${signals} VOUT CAP1P CAP1N`),
    note: `${BY_NAME} On a carrier board, VOUT and the capacitors are wired already.`,
  };
}

const US2066: Pinout = {
  pins: numbered("VSS VDD REGVDD SA0 RW E SCL SDA SDAOUT DB3 DB4 DB5 DB6 DB7 CS RESET BS0 BS1 BS2 VSS"),
  high: ["BS1"],
  low: "RW E DB3 DB4 DB5 DB6 DB7 CS BS0 BS2".split(" "),
  note: `${CHECK} If it allows I2C only at 3.3 V, give vdd: 3.3.`,
};

/** `bus` is the one that reaches the controller itself, so it is parallel behind a backpack. */
export function pinoutOf(panel: Panel, bus: DisplayBus): Pinout {
  if (panel.controller.startsWith("ST703")) return sitronix(panel, bus);
  if (panel.controller === "US2066") return US2066;
  if (panel.controller === "AiP31068") return { pins: named("GND VCC SDA SCL") };
  if (panel.controller === "WS0010") return { pins: numbered(`VSS VDD NC RS RW E ${DATA} NC NC`), note: CHECK };
  return hd44780(panel, bus);
}
