// What feeds a display's backlight, and its contrast.
import { FIVE_VOLTS, GROUND, resistor, resistorTo, supplyFor } from "./circuit";
import type { Feed } from "./circuit";
import type { Panel } from "../../config/panels";
import type { LightPins } from "../../firmware/api";

/** From 5 V, by the datasheets. Where a panel comes in several colours, this is the safe one. */
const LED_RESISTORS: Record<string, string[]> = { MGD2004B: [], NC2004A: ["30 Ω"], "RW1063-16x2": ["47 Ω"] };
const SAFE_LED_RESISTOR = "220 Ω";
/** It passes 5 mA, which switches the 280 mA of the brightest backlight. */
const BASE = resistor("470 Ω");

/** `isHighAt5V` if the pin that switches it is an expander's, not the board's. */
export function backlightFeeds(
  panel: Panel,
  { backlight: from, backlightMode }: LightPins<string>,
  isHighAt5V = false,
): { A: Feed; K: Feed } {
  const limit = (LED_RESISTORS[panel.name] ?? [SAFE_LED_RESISTOR]).map(resistor);
  const lit = { A: { from: FIVE_VOLTS, through: limit }, K: { from: GROUND } };
  if (!from) return lit;
  if (backlightMode !== "active-low") {
    const drive = backlightMode === "open-drain" ? resistorTo(FIVE_VOLTS, "4.7 kΩ") : BASE;
    return { ...lit, K: { from, through: [drive, { kind: "NPN", leg: GROUND }] } };
  }
  // Such a panel keeps its anode inside.
  if (panel.negativeOutput) return { ...lit, K: { from, through: [BASE, { kind: "PNP follower", leg: GROUND }] } };
  // A transistor that is fed from 5 V does not close at 3.3 V.
  const shifter = isHighAt5V ? [] : [{ kind: "shifter" as const }];
  return { ...lit, A: { from, through: [...shifter, resistor("1 kΩ"), { kind: "PNP", leg: FIVE_VOLTS }, ...limit] } };
}

/** A backpack gives pin 15 its own supply, with no resistor. That suits the usual module, which has one. */
export function anodeBehindBackpack(panel: Panel, from: string, vdd?: number): Feed {
  if (!(panel.name in LED_RESISTORS)) return { from };
  return { from: supplyFor(vdd) === FIVE_VOLTS ? from : FIVE_VOLTS, through: LED_RESISTORS[panel.name].map(resistor) };
}

/** Where the far end of the potentiometer goes. */
export function contrastFloor({ negativeOutput, contrastVolts = 0 }: Panel, vdd = 5): string {
  return negativeOutput ? "pin 15 (VEE)" : contrastVolts > vdd ? "a supply of −3 V" : GROUND;
}

export function contrastFeed(panel: Panel, pin?: string, vdd = 5): Feed {
  if (pin) return { from: pin, through: [resistor("470 Ω"), { kind: "capacitor to", value: "47 µF", leg: GROUND }] };
  return { from: supplyFor(vdd), through: [{ kind: "potentiometer", value: "10 kΩ", leg: contrastFloor(panel, vdd) }] };
}
