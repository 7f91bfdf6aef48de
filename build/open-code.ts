// The JavaScript that opens a Setup's display, on a board and in the simulator alike.
import { pinObject } from "../config/connect-code";
import { busOf, planOf } from "../config/buses";
import { MAIN, library } from "./driver/library";
import type { Setup } from "../config/setup";

/** A part of a plan, with the firmware's short names, and without what is not set. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join()}]`;
  if (typeof value === "number" && value % 1) return `${Math.ceil(value * 1e9 - 1e-3)}e-9`;
  if (typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value!).filter(([, member]) => member !== undefined && member !== false);
  return `{${members.map(([key, member]) => `${library().shortNames[key] ?? key}:${literal(member)}`).join()}}`;
}

export const planCode = (setup: Setup): string => literal(planOf(setup));

/** An expression for the connected display. `file` is the module that has the driver. */
export function openCode(setup: Setup, file = MAIN): string {
  const { wiring } = setup;
  const wires = { ...busOf(wiring).wires(wiring, setup), backlight: wiring.backlight, contrast: wiring.contrast };
  return `require("${file}").open(${pinObject(wires)},${planCode(setup)})`;
}
