// What the table and the picture are made from: parts, and what goes to each of their pins.

export const GROUND = "GND";
export const FIVE_VOLTS = "5 V";
export const BOARD_SUPPLY = "3.3 V";

/** Something on a wire. A `leg` is where its other terminal goes: a transistor's emitter, or a potentiometer's far end. */
export type Component =
  | { kind: "shifter" }
  | { kind: "resistor" | "capacitor"; value: string }
  | { kind: "resistor to" | "capacitor to" | "potentiometer"; value: string; leg: string }
  | { kind: "NPN" | "PNP" | "PNP follower"; leg: string };

export interface Feed {
  /** A supply, a pin of the board, or a pin of another part. With none, the pin is left open. */
  from?: string;
  /** In their order from there. */
  through?: Component[];
}

/** A pin of a part. */
export interface Lead extends Feed {
  number?: number;
  name: string;
}

export interface Part {
  title: string;
  leads: Lead[];
  notes?: string[];
}

export const isOnBoard = (from: string): boolean => !/^(backpack|pin|its) /.test(from);

export const resistor = (value: string): Component => ({ kind: "resistor", value });
export const resistorTo = (leg: string, value: string): Component => ({ kind: "resistor to", value, leg });

export function supplyFor(vdd = 5): string {
  return vdd >= 4.5 ? FIVE_VOLTS : vdd >= 3 && vdd <= 3.6 ? BOARD_SUPPLY : `${vdd} V`;
}
