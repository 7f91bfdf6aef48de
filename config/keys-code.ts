// The JavaScript that makes a Setup's keys, on a board and in the simulator alike.
import { pinObject } from "./connect-code";
import type { Keypad } from "./keypad";
import type { Setup } from "./setup";

/** The plate has keys of its own, which are read through the global `lcd`. */
export function hasPlate({ wiring }: Setup): boolean {
  return wiring.bus === "i2c" && wiring.backpack === "mcp23017-plate";
}

function keypadCode({ rows, cols, layout }: Keypad): string {
  return pinObject({ rows, cols, layout: JSON.stringify(layout) });
}

/** An expression for the configured input, if there is one. */
export function keysCode(setup: Setup): string | undefined {
  const { buttons, encoder, steps, ladder, levels, keypad } = setup.input ?? {};
  const kinds = [
    buttons && `require("CharLCD-input").buttons(${pinObject({ ...buttons })})`,
    encoder && `require("CharLCD-input").encoder(${pinObject({ steps, ...encoder })})`,
    ladder && `require("CharLCD-input").ladder(${ladder},${JSON.stringify({ levels })})`,
    keypad && `require("CharLCD-input").keypad(${keypadCode(keypad)})`,
    hasPlate(setup) && 'require("CharLCD-plate").plateKeys(lcd)',
  ].filter((code) => typeof code === "string");
  return kinds.length > 1 ? `require("CharLCD-input").merge([${kinds.join()}])` : kinds[0];
}
