// The display, with what goes to each pin.
import { GROUND, supplyFor } from "./circuit";
import { direct, i2cFeeds, parallelFeeds } from "./feeds";
import { backlightFeeds, contrastFeed } from "./light";
import { pinoutOf } from "./pinouts";
import type { Feed, Part } from "./circuit";
import type { Feeds } from "./feeds";
import type { DisplayBus } from "./pinouts";
import type { Panel } from "../../config/panels";
import type { Setup } from "../../config/setup";

/** Below this the driver turns a Sitronix controller's booster on. */
const BOOSTED_BELOW = 4.2;

function ownBusFeeds({ wiring }: Setup, { controller }: Panel, supply: string): Feeds {
  if (wiring.bus === "parallel") return parallelFeeds(wiring);
  if (wiring.bus === "spi") {
    const { rs, cs, sck, mosi } = wiring;
    return direct({ RS: rs, CSB: cs, SCLK: sck, CLK: sck, SID: mosi, SI: mosi });
  }
  const addressBit = (bit: number): string => ((wiring.address ?? 0) & bit ? supply : GROUND);
  return {
    // A Sitronix controller pulls SDA down only weakly.
    ...i2cFeeds(wiring, supply, controller.startsWith("ST703") ? "10 kΩ" : "4.7 kΩ"),
    ...direct({ SA0: addressBit(1), SA1: addressBit(2), SDAOUT: "pin 8 (SDA)" }),
  };
}

function supplyFeeds(vdd: number): Feeds {
  const supply = supplyFor(vdd);
  const capacitor = (from: string): Feed => ({ from, through: [{ kind: "capacitor", value: "1 µF" }] });
  return {
    ...direct({ VSS: GROUND, GND: GROUND, VDD: supply, VCC: supply, VIN: supply, RESET: supply }),
    ...(vdd < BOOSTED_BELOW
      ? { VOUT: capacitor(supply), CAP1N: capacitor("its CAP1P"), REGVDD: { from: GROUND } }
      : direct({ VOUT: supply, REGVDD: supply })),
  };
}

export function displayPart({ options, wiring }: Setup, panel: Panel, bus: DisplayBus, signals: Feeds): Part {
  const { vdd = 5 } = options;
  const { pins, high = [], low = [], note } = pinoutOf(panel, bus);
  const feeds: Feeds = {
    ...supplyFeeds(vdd),
    ...direct(
      Object.fromEntries([...high.map((name) => [name, supplyFor(vdd)]), ...low.map((name) => [name, GROUND])]),
    ),
    V0: contrastFeed(panel, wiring.contrast, vdd),
    ...backlightFeeds(panel, wiring),
    ...signals,
  };
  // The config may know of pins that the usual module lacks.
  const lacks = (name: string): boolean => !pins.some((pin) => pin.name === name);
  const extra = [wiring.contrast && lacks("V0") ? "V0" : [], wiring.backlight && lacks("K") ? ["A", "K"] : []].flat();
  return {
    title: `Display ${panel.name}`,
    leads: [...pins, ...extra.map((name) => ({ name }))].map((pin) => ({ ...pin, ...feeds[pin.name] })),
    notes: note ? [note] : [],
  };
}

export function directDisplay(setup: Setup, panel: Panel): Part {
  return displayPart(setup, panel, setup.wiring.bus, ownBusFeeds(setup, panel, supplyFor(setup.options.vdd)));
}
