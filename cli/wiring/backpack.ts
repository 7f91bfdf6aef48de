// A backpack, and the display behind it.
import { findBackpack } from "../../config/backpacks";
import { controllerCount } from "../../config/panels";
import { GROUND, supplyFor } from "./circuit";
import { displayPart } from "./display";
import { direct, i2cFeeds, parallelFeeds } from "./feeds";
import { anodeBehindBackpack, backlightFeeds, contrastFloor } from "./light";
import { USUAL_PINS } from "./pinouts";
import type { Lead, Part } from "./circuit";
import type { Feeds } from "./feeds";
import type { BackpackBoard, ExpanderChip } from "../../config/backpacks";
import type { Panel } from "../../config/panels";
import type { I2cSetup, Setup, SpiSetup } from "../../config/setup";

const ADVICE: Record<ExpanderChip, string> = {
  PCF8574: "A ready-made backpack has pull-ups; with a bare chip, add 4.7 kΩ from SCL and from SDA to VCC.",
  MCP23008:
    "On Adafruit's backpack, leave the SPI jumper open. A bare chip needs RESET at VCC, and pull-ups of 4.7 kΩ.",
  MCP23017: "The plate's five keys need no wire of their own.",
  "74HC595": "On Adafruit's backpack, close the SPI jumper. A bare chip needs OE at GND, and SRCLR at VCC.",
};
const MAPPED = "The display's wires are those for a bare chip. A ready-made backpack has them built in.";

function backpackPart(wiring: I2cSetup | SpiSetup, { chip }: BackpackBoard, vdd?: number): Part {
  const supply = supplyFor(vdd);
  // Backpacks have pull-ups of their own, but the plate has none.
  const signals =
    wiring.bus === "i2c"
      ? i2cFeeds(wiring, supply, chip === "MCP23017" ? "4.7 kΩ" : undefined)
      : direct({ CLK: wiring.sck, DAT: wiring.mosi, LAT: wiring.latch });
  const feeds = { ...direct({ GND: GROUND, VCC: supply }), ...signals };
  const address = wiring.bus === "i2c" ? wiring.address : undefined;
  const jumpers = ((address ?? 0) & 7).toString(2).padStart(3, "0").split("").join(" ");
  return {
    title: `Backpack, ${chip}`,
    leads: Object.entries(feeds).map(([name, feed]) => ({ name, ...feed })),
    notes: [ADVICE[chip], ...(address ? [`For the config's address, its A2 A1 A0 must be ${jumpers}.`] : [])],
  };
}

/** From the ports of a chip that the config maps, or else from the pins of a backpack's header. */
function backpackFeeds(wiring: I2cSetup | SpiSetup, { chip, ports }: BackpackBoard, panel: Panel, vdd?: number): Feeds {
  const isMapped = typeof wiring.backpack === "object";
  const header = (name: string): string => `backpack pin ${USUAL_PINS.find((pin) => pin.name === name)?.number}`;
  const port = (name: string): string | undefined => {
    if (!ports.includes(name)) return undefined;
    return isMapped ? `backpack port ${ports.indexOf(name)}` : header(name === "E2" ? "RW" : name);
  };
  const data = ["DB4", "DB5", "DB6", "DB7"].map((name) => port(name)!);
  const signals = parallelFeeds({
    bus: "parallel",
    rs: port("RS")!,
    rw: port("RW"),
    e: port("E")!,
    e2: port("E2"),
    data,
  });
  if (isMapped) {
    // A PCF8574 can only pull low.
    const backlightMode = ports.includes("light") ? "active-low" : chip === "PCF8574" ? "open-drain" : undefined;
    const backlight = port("LIGHT") ?? port("light");
    return { ...signals, ...(!wiring.backlight && backlightFeeds(panel, { backlight, backlightMode }, true)) };
  }
  return {
    ...signals,
    ...direct({ VSS: header("VSS"), VDD: header("VDD") }),
    ...(!wiring.contrast && contrastFloor(panel, vdd) === GROUND && direct({ V0: header("V0") })),
    ...(!wiring.backlight && { A: anodeBehindBackpack(panel, header("A"), vdd), K: { from: header("K") } }),
  };
}

/** Whether the pin is served by a backpack that is soldered on. One that does not read the display grounds RW. */
function fitsHeader({ number, name, from, through = [] }: Lead): boolean {
  if (through.length) return false;
  return !from || from === `backpack pin ${number}` || (name === "RW" && number === 5 && from === GROUND);
}

/** The display is listed only if it must be wired by hand. */
export function backpackParts(setup: Setup, wiring: I2cSetup | SpiSetup, panel: Panel): Part[] {
  const board = findBackpack(wiring, controllerCount(panel) > 1);
  const backpack = backpackPart(wiring, board, setup.options.vdd);
  const display = displayPart(setup, panel, "parallel", backpackFeeds(wiring, board, panel, setup.options.vdd));
  if (typeof wiring.backpack === "object") backpack.notes!.push(MAPPED);
  if (!display.leads.every(fitsHeader)) return [backpack, display];
  const fitted = `The backpack goes straight onto the pins of the ${panel.name}, its pin 1 to pin 1.`;
  const screw = panel.colours.glows ? "" : " Its small screw sets the contrast.";
  return [{ ...backpack, notes: [fitted + screw, ...backpack.notes!] }];
}
