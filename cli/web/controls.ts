// What a hand on the page can work: the configured input, and the pins and sensors that the program reads.
import { KEYS } from "../../config/input";
import { hasPlate } from "../../config/keys-code";
import { allPinsOf } from "../../config/setup";
import { Contacts } from "../../host-sim/devices/contacts";
import { Ds18b20 } from "../../host-sim/devices/ds18b20";
import { ladderLevels } from "../../host-sim/devices/shields";
import type { ButtonState, ControlsState, SliderState } from "./state";
import type { Key } from "../../firmware/api";
import type { Wire } from "../../host-sim/board/pins";
import type { Simulation } from "../../host-sim/simulation";

/** In nanoseconds. A click can be quicker than any finger on a real button, and would be taken for bounce. */
const SHORTEST_HOLD = 70e6;
const KNOB = "knob";
const ANALOG = { unit: "", min: 0, max: 1, step: 0.001 };
/** The DS18B20's range. */
const CELSIUS = { unit: "°C", min: -55, max: 125, step: 0.5 };

/** Closes or opens a switch. */
type Contact = (closed: boolean) => void;
type Slider = SliderState & { set(value: number): void };

/** A switch that pulls a wire away from the level at which it rests. */
function across(wire: Wire): Contact {
  const { outside, level } = wire;
  return (closed) => wire.connect(closed ? () => !level : outside);
}

export class Controls {
  private readonly contacts: Contacts;
  private readonly configured: Set<string>;
  /** The switches that have been worked, and when each can next move. */
  private readonly switches = new Map<string, { held: boolean; freeAt: number; contact?: Contact }>();
  private readonly ladderKeys = new Set<number>();

  constructor(private readonly simulation: Simulation) {
    this.contacts = new Contacts(simulation.board.agenda);
    this.configured = new Set(allPinsOf(simulation.setup).map(([, pin]) => pin));
  }

  hold(name: string, held: boolean): void {
    const { agenda } = this.simulation.board;
    const worked = this.switches.get(name) ?? { held: false, freeAt: 0 };
    if (worked.held === held || !this.contactOf(name)) return;
    const at = Math.max(agenda.now, worked.freeAt);
    this.switches.set(name, Object.assign(worked, { held, freeAt: at + SHORTEST_HOLD }));
    agenda.add(at, () => {
      // A wire's resting level is read only now, when the press before is over.
      const contact = (worked.contact = held ? this.contactOf(name)! : worked.contact!);
      this.contacts.bounce(at, contact.bind(null, held), contact.bind(null, !held));
    });
  }

  letGo(): void {
    for (const name of this.switches.keys()) this.hold(name, false);
  }

  turn(detents: number): void {
    if (this.simulation.setup.input?.encoder) this.simulation.hand.turn(detents);
  }

  slide(name: string, value: number): void {
    const slider = this.sliders(this.freeWires).find((each) => each.name === name);
    slider?.set(Math.min(Math.max(value, slider.min), slider.max));
  }

  get state(): ControlsState {
    const { encoder } = this.simulation.setup.input ?? {};
    const button = (name: string): ButtonState => ({ name, held: this.switches.get(name)?.held ?? false });
    const inputs = this.freeWires.filter(({ driven }) => driven === undefined);
    return {
      keys: KEYS.filter((key) => this.contactOf(key)).map(button),
      knob: encoder && { button: encoder.button ? button(KNOB) : undefined },
      pins: inputs
        .filter(({ readAs }) => readAs === "digital")
        .map((wire) => ({ ...button(wire.name), label: this.labelOf(wire), high: wire.level })),
      sliders: this.sliders(inputs.filter(({ readAs }) => readAs === "analog")).map(({ set: _, ...slider }) => slider),
      outputs: this.freeWires
        .filter(({ mode }) => mode === "output")
        .map((wire) => ({ label: this.labelOf(wire), duty: wire.duty })),
    };
  }

  /** Those that belong neither to the display nor to the configured input. */
  private get freeWires(): Wire[] {
    return [...this.simulation.board.pins.wires.values()].filter(({ name }) => !this.configured.has(name));
  }

  private labelOf(wire: Wire): string {
    const alias = [...this.simulation.board.pins.aliases].find(([, aliased]) => aliased === wire);
    return alias ? `${alias[0]} (${wire.name})` : wire.name;
  }

  private contactOf(name: string): Contact | undefined {
    const { input = {} } = this.simulation.setup;
    const key = KEYS.find((each) => each === name);
    const pin = key ? input.buttons?.[key] : name === KNOB ? input.encoder?.button : name;
    const wire = this.simulation.board.pins.wires.get(pin ?? "");
    if (wire) return across(wire);
    return key && (this.onLadder(key) ?? this.onPlate(key));
  }

  private onPlate(key: Key): Contact | undefined {
    const { setup, display } = this.simulation;
    if (!hasPlate(setup) || key === "back") return undefined;
    return (closed) => void display.heldKeys[closed ? "add" : "delete"](key);
  }

  private onLadder(key: Key): Contact | undefined {
    const { input = {} } = this.simulation.setup;
    const levels = ladderLevels(input);
    const level = levels[key];
    if (!input.ladder || level === undefined) return undefined;
    return (closed) => {
      this.ladderKeys[closed ? "add" : "delete"](level);
      // Of several keys, the one that is farthest down the chain shorts out the rest.
      const [farthest] = [...this.ladderKeys].sort((a, b) => Math.abs(b - levels.none) - Math.abs(a - levels.none));
      this.simulation.board.pins.get(input.ladder!).analog = farthest ?? levels.none;
    };
  }

  /** One for each of these wires, and for each thermometer. */
  private sliders(wires: Wire[]): Slider[] {
    const thermometers = [...this.simulation.board.oneWireDevices].flatMap(([{ name }, devices]) =>
      devices
        .filter((device) => device instanceof Ds18b20)
        .map((sensor, index): Slider => {
          const label = `DS18B20${devices.length > 1 ? ` ${index + 1}` : ""} on ${name}`;
          const set = (value: number): void => void (sensor.temperature = value);
          return { ...CELSIUS, name: label, label, value: sensor.temperature, set };
        }),
    );
    const voltages = wires.map((wire): Slider => {
      const set = (value: number): void => void (wire.analog = value);
      return { ...ANALOG, name: wire.name, label: `Analog ${wire.name}`, value: wire.analog, set };
    });
    return [...thermometers, ...voltages];
  }
}
