// The picture's strokes. A component is drawn about the origin, in the place of a piece of a level wire.
import type { Component } from "./circuit";

/** Half of the width of wire that a component stands in for. */
export const HALF = 30;

const escaped = (words: string): string => words.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `style` is a list of the picture's classes. */
export function text(x: number, y: number, words: string, style = ""): string {
  return `<text x="${x}" y="${y}" class="${style}">${escaped(words)}</text>`;
}

export function box(x: number, y: number, width: number, height: number, style: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" class="${style}"/>`;
}

export const path = (steps: string, style = ""): string => `<path d="${steps}" class="${style}"/>`;
export const dot = (x: number, y: number): string => `<circle cx="${x}" cy="${y}" r="3"/>`;

const ACROSS = `M-${HALF} 0H${HALF}`;
const above = (words: string): string => text(0, -11, words, "small middle");

function branch(body: string, value: string, leg: string): string {
  return [
    path(`${ACROSS}M0 0V12M0 36V44`),
    dot(0, 0),
    body,
    text(13, 28, value, "small"),
    text(0, 56, leg, "small middle bold"),
  ].join("");
}

/** The lower terminal is the leg. An arrow marks the emitter. */
function transistor(kind: string, arrow: string, leg: string): string {
  const strokes = path(`M-${HALF} 0H-18V22H-4M-4 11V33M-4 18L12 9V0H${HALF}M-4 26L12 35V44`);
  return strokes + path(arrow, "solid") + text(20, 27, kind, "small") + text(12, 56, leg, "small middle bold");
}

/** How far it hangs below its wire. */
export function depthOf(component: Component): number {
  return "leg" in component ? 50 : 0;
}

export function symbolFor(component: Component): string {
  switch (component.kind) {
    case "shifter":
      return box(-HALF - 12, -9, 2 * HALF + 24, 18, "shifter") + text(0, 4, "LV shifter HV", "small middle");
    case "resistor":
      return path(ACROSS) + box(-16, -6, 32, 12, "body") + above(component.value);
    case "capacitor":
      return path(`M-${HALF} 0H-3M-3 -8V8M3 -8V8M3 0H${HALF}`) + above(component.value);
    case "resistor to":
      return branch(box(-6, 12, 12, 24, "body"), component.value, component.leg);
    case "capacitor to":
      return branch(
        path("M0 12V21M-9 21H9M-9 27H9M0 27V36") + text(-16, 18, "+", "small"),
        component.value,
        component.leg,
      );
    case "potentiometer":
      return [
        path(`M-${HALF} 0H0V10M0 38V44M14 24H22V0H${HALF}`),
        box(-6, 10, 12, 28, "body"),
        path("M7 24l8 -4v8z", "solid"),
        text(-12, 28, `${component.value} potentiometer`, "small end"),
        text(0, 56, component.leg, "small middle bold"),
      ].join("");
    case "NPN":
      return transistor("NPN", "M12 35l-9 -1l4 -7z", component.leg);
    case "PNP":
      return transistor("PNP", "M-3 27l9 1l-4 7z", component.leg);
    case "PNP follower":
      return transistor("PNP", "M-3 17l9 -1l-4 -7z", component.leg);
  }
}
