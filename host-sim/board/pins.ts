// The board's pins, by their names.
import { devicePins, markedPins } from "../../config/board-profile";
import { Wire } from "./wire";
import type { BoardProfile } from "../../config/board-profile";

export type { Wire };

export class Pins {
  readonly wires: ReadonlyMap<string, Wire>;
  /** The wires of the board's own LEDs and buttons, by those names. */
  readonly aliases: ReadonlyMap<string, Wire>;
  readonly buttons: Wire[];
  /** The members of the global `NodeMCU`, on a board that has it. */
  readonly nodeMcu?: [mark: string, wire: Wire][];

  constructor(private readonly profile: BoardProfile) {
    const { pins, buttons, nodeMcu } = profile;
    this.wires = new Map(pins.map((name) => [name, new Wire(name, profile)]));
    this.aliases = new Map([...devicePins(profile)].map(([alias, pin]) => [alias, this.get(pin)]));
    this.buttons = buttons.map((pin) => this.get(pin));
    this.nodeMcu = nodeMcu && Object.entries(nodeMcu).map(([mark, pin]) => [mark, this.get(pin)]);
  }

  get(name: string): Wire {
    const wire = this.wires.get(name) ?? this.aliases.get(name) ?? this.wires.get(markedPins(this.profile).get(name)!);
    if (!wire) throw new Error(`this board has no pin ${name}`);
    return wire;
  }

  reset(): void {
    const { buttonMode, pulledUpPins } = this.profile;
    for (const wire of this.wires.values()) {
      wire.fixed = buttonMode !== undefined && this.buttons.includes(wire);
      wire.set(wire.fixed ? buttonMode! : pulledUpPins?.includes(wire.name) ? "input_pullup" : "input", false);
    }
  }

  /** Returns the function that puts every pin back as it is now. */
  snapshot(): () => void {
    const states = [...this.wires.values()].map((wire) => ({ ...wire, wire }));
    return () =>
      states.forEach(({ wire, mode, latch, fixed }) => {
        wire.fixed = fixed;
        wire.set(mode, latch);
      });
  }
}
