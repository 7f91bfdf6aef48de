// The switches of the configured input, by the names of their keys.
import { KEYS } from "../../config/input";
import { across } from "./contacts";
import { KeyMatrix } from "./key-matrix";
import { ladderLevels } from "./shields";
import type { Contact } from "./contacts";
import type { Pins } from "../board/pins";
import type { Input } from "../../config/input";
import type { Key } from "../../firmware/api";

export class Switches {
  private readonly matrix?: KeyMatrix;
  /** The levels of the ladder's keys that are down. */
  private readonly ladderKeys = new Set<number>();

  constructor(
    private readonly pins: Pins,
    protected readonly input: Input,
    /** The keys that are down on the display's own board, if it has any. */
    private readonly plate?: Set<string>,
  ) {
    if (input.keypad) this.matrix = new KeyMatrix(pins, input.keypad);
    if (input.ladder) pins.get(input.ladder).analog = ladderLevels(input).none;
  }

  get keypadKeys(): string[] {
    return this.matrix?.names ?? [];
  }

  /** The switch of a key, or a button on a pin. */
  contactOf(name: string): Contact | undefined {
    const key = KEYS.find((each) => each === name);
    const own = key && (this.onPin(this.input.buttons?.[key]) ?? this.onLadder(key) ?? this.onPlate(key));
    return own ?? this.matrix?.contactOf(name) ?? this.onPin(name);
  }

  private onPin(name = ""): Contact | undefined {
    const { wires, aliases, nodeMcu } = this.pins;
    const wire = wires.get(name) ?? aliases.get(name) ?? nodeMcu?.find(([mark]) => `NodeMCU.${mark}` === name)?.[1];
    return wire && across(wire);
  }

  private onLadder(key: Key): Contact | undefined {
    const { [key]: level, none } = ladderLevels(this.input);
    if (!this.input.ladder || level === undefined) return undefined;
    const wire = this.pins.get(this.input.ladder);
    return (closed) => {
      this.ladderKeys[closed ? "add" : "delete"](level);
      // Of several keys, the one that is farthest down the chain shorts out the rest.
      const [farthest] = [...this.ladderKeys].sort((a, b) => Math.abs(b - none) - Math.abs(a - none));
      wire.analog = farthest ?? none;
    };
  }

  private onPlate(key: Key): Contact | undefined {
    const { plate } = this;
    return plate && key !== "back" ? (closed) => void plate[closed ? "add" : "delete"](key) : undefined;
  }
}
