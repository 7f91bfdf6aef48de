// A matrix keypad with no diodes. Each key joins its row to its column, so current also finds its way through several.
import { keypadRows } from "../../config/keypad";
import type { Contact } from "./contacts";
import type { Pins, Wire } from "../board/pins";
import type { Keypad } from "../../config/keypad";

interface Crossing {
  name: string;
  wires: [row: Wire, col: Wire];
  closed: boolean;
}

export class KeyMatrix {
  private readonly crossings: Crossing[];
  private readonly wires: Wire[];
  private settling = false;

  constructor(pins: Pins, keypad: Keypad) {
    const [rows, cols] = [keypad.rows, keypad.cols].map((names) => names.map((name) => pins.get(name)));
    this.wires = [...rows, ...cols];
    this.crossings = keypadRows(keypad).flatMap((names, row) =>
      names.map((name, col): Crossing => ({ name, wires: [rows[row], cols[col]], closed: false })),
    );
    for (const wire of this.wires) {
      wire.outside = () => this.levelAt(wire);
      wire.listeners.push(() => this.settle());
    }
  }

  get names(): string[] {
    return this.crossings.map(({ name }) => name);
  }

  contactOf(key: string): Contact | undefined {
    const crossing = this.crossings.find(({ name }) => name === key);
    return crossing && ((closed) => ((crossing.closed = closed), this.settle()));
  }

  /** What an output that the closed keys join to this wire puts on it. A low wins. */
  private levelAt(wire: Wire): boolean | undefined {
    const joined = new Set([wire]);
    for (const each of joined)
      for (const { wires, closed } of this.crossings)
        if (closed && wires.includes(each)) joined.add(wires[0]).add(wires[1]);
    const levels = [...joined].map(({ driven }) => driven).filter((level) => level !== undefined);
    return levels.length ? levels.every(Boolean) : undefined;
  }

  /** Tells whatever listens to the wires that any of them may have moved. */
  private settle(): void {
    if (this.settling) return;
    this.settling = true;
    for (const wire of this.wires) wire.connect(wire.outside);
    this.settling = false;
  }
}
