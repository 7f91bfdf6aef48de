// What light and contrast do to a panel's colours. It is a likeness, not a measurement.
import type { Rgb } from "./display";
import type { Colours } from "../../config/panels";

/** How much of the glass shows by the room's light alone. */
const AMBIENT = 0.45;
/** An OLED is dim at its lowest setting, not dark. */
const FAINTEST_GLOW = 0.3;
/** Between these contrasts an LCD looks as it should. */
const [TOO_LOW, TOO_HIGH] = [0.35, 0.65];

export function toHex(colour: number[]): string {
  const digits = (level: number): string =>
    Math.round(level * 255)
      .toString(16)
      .padStart(2, "0");
  return `#${colour.map(digits).join("")}`;
}

function fromHex(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}

function mix(from: number[], to: number[], part: number): number[] {
  return from.map((level, index) => level + (to[index] - level) * Math.min(Math.max(part, 0), 1));
}

export function shade(colours: Colours, light: Rgb, contrast: number): Colours {
  const [ink, dot, ground] = [colours.ink, colours.dot, colours.ground].map(fromHex);
  if (colours.glows) return { ...colours, ink: toHex(mix(dot, ink, FAINTEST_GLOW + contrast / TOO_HIGH)) };
  // The brighter the backlight, the less the room adds to its colour.
  const room = AMBIENT * (1 - Math.max(...light));
  const lit = (colour: number[]): string => toHex(colour.map((level, index) => level * (light[index] + room)));
  return {
    ink: lit(mix(dot, ink, contrast / TOO_LOW)),
    dot: lit(mix(dot, ink, (contrast - TOO_HIGH) / (1 - TOO_HIGH))),
    ground: lit(ground),
  };
}
