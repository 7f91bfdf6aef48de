// The buttons, knob and keypads of a setup, with what goes to each pin.
import { BOARDS } from "../../config/boards";
import { keypadRows } from "../../config/keypad";
import { BOARD_SUPPLY, GROUND, resistor, resistorTo, supplyFor } from "./circuit";
import type { Lead, Part } from "./circuit";
import type { Keypad } from "../../config/keypad";
import type { Setup } from "../../config/setup";

/** The lead of a contact, if the config has a pin for it. */
type Contact = (name: string, pin?: string) => Lead[];

const SHIELD =
  "A keypad shield has the display on it, with its potentiometer and the backlight's parts: RS is its D8, E its D9, DB4 to DB7 its D4 to D7, and the backlight its D10.";

function keypadPart(keypad: Keypad, contact: Contact): Part {
  const keys = keypadRows(keypad);
  const column = (index: number): string[] => keys.map((row) => row[index]);
  return {
    title: "Keypad",
    leads: [
      ...keypad.rows.map((from, index) => ({ name: `row ${index + 1}: ${keys[index].join(" ")}`, from })),
      ...keypad.cols.flatMap((pin, index) => contact(`column ${index + 1}: ${column(index).join(" ")}`, pin)),
    ],
  };
}

function ladderPart({ board, options, wiring }: Setup, pin: string): Part {
  const supply = supplyFor(options.vdd);
  const divider = supply === BOARD_SUPPLY ? [] : [resistorTo(GROUND, "100 kΩ"), resistor("51 kΩ")];
  return {
    title: "Keys on a ladder",
    leads: [
      { name: "GND", from: GROUND },
      { name: "VCC", from: supply },
      { name: "A0, the keys", from: pin, through: divider },
    ],
    notes: [
      ...(wiring.bus === "parallel" ? [SHIELD] : []),
      ...(divider.length
        ? ["The two resistors keep 5 V off the analog pin. Measure the keys with charlcd doctor --ladder."]
        : []),
      ...(BOARDS[board].id === "ESP8266"
        ? ["A bare ESP8266 takes only 1 V on A0; a NodeMCU or D1 mini takes 3.3 V."]
        : []),
    ],
  };
}

export function keyParts(setup: Setup): Part[] {
  const { buttons, encoder, keypad, ladder } = setup.input ?? {};
  const { pullLessPins = [] } = BOARDS[setup.board];
  const contact: Contact = (name, from) =>
    from ? [{ name, from, through: pullLessPins.includes(from) ? [resistorTo(BOARD_SUPPLY, "10 kΩ")] : [] }] : [];
  const grounded = (name: string): Lead => ({ name, from: GROUND });
  const parts: Part[] = [];
  if (buttons) {
    const leads = Object.entries(buttons).flatMap(([key, pin]) => contact(key, pin));
    parts.push({ title: "Buttons", leads: [...leads, grounded("the other side of each")] });
  }
  if (encoder) {
    const { a, b, button } = encoder;
    const turning = [...contact("A (CLK)", a), ...contact("B (DT)", b), grounded("C, the common (GND)")];
    parts.push({
      title: "Rotary encoder",
      leads: [...turning, ...(button ? [...contact("button (SW)", button), grounded("its other side")] : [])],
      notes: ["If the encoder is on a board with a pin marked +, wire that to 3.3 V, never to 5 V."],
    });
  }
  if (keypad) parts.push(keypadPart(keypad, contact));
  if (ladder) parts.push(ladderPart(setup, ladder));
  return parts;
}
