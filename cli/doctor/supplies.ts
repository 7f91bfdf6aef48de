// What a panel's contrast and backlight need, which no measurement from the board can check.
import { findPanel } from "../../config/panels";
import type { Finding } from "./finding";
import type { Setup } from "../../config/setup";

/** What most glass needs between VDD and V0. */
const USUAL_CONTRAST_VOLTS = 4.5;

export function supplyFindings({ options, wiring }: Setup): Finding[] {
  const {
    name,
    contrastVolts = USUAL_CONTRAST_VOLTS,
    negativeOutput,
    backlight,
    nativeI2c,
    variant,
  } = findPanel(options);
  const { vdd = 5 } = options;
  if (variant) return [variant.advice?.(vdd) ?? []].flat().map((text) => ({ level: "warning", text }));
  const warnings: string[] = [];
  const needs = `contrast: the ${name} needs about ${contrastVolts} V between VDD and V0`;
  if (negativeOutput) {
    warnings.push(
      `${needs}; put the potentiometer between VDD and its own negative output, pin 15 (Vee). To ground, the glass stays blank`,
    );
    if (wiring.bus === "i2c" && !nativeI2c)
      warnings.push("a backpack puts 5 V on pin 15, and its potentiometer goes to ground; leave pins 3 and 15 off it");
  } else if (contrastVolts > vdd) {
    warnings.push(`${needs}; at ${vdd} V that takes a negative supply for V0, unless the module is made for ${vdd} V`);
  }
  const findings = warnings.map((text): Finding => ({ level: "warning", text }));
  return backlight ? [...findings, { level: "ok", text: `backlight, by the datasheet: ${backlight}` }] : findings;
}
