// What a hand on the page can work: the configured input, and the pins and sensors that the program reads.
import { KEYS } from "../../config/input";
import { keypadRows } from "../../config/keypad";
import { allPinsOf } from "../../config/setup";
import { Contacts } from "../../host-sim/devices/contacts";
import { sliderFor } from "../../host-sim/devices/slider";
import { Gestures } from "./gestures";
import type { ButtonState, ControlsState } from "./state";
import type { Wire } from "../../host-sim/board/pins";
import type { Contact } from "../../host-sim/devices/contacts";
import type { Slider } from "../../host-sim/devices/slider";
import type { Simulation } from "../../host-sim/simulation";

/** In milliseconds. A click can be quicker than any finger on a real button, and would be taken for bounce. */
const LASTS = { finger: 70, box: 2 };
const LONG_PUSH = 800;
const DETENT = 10;
/** The driver reports a turn once the knob has been still for a moment. */
const AFTER_TURN = 20;
const KNOB = "knob";
const ANALOG = { unit: "", min: 0, max: 1, step: 0.0005 };

export class Controls {
  private readonly contacts: Contacts;
  private readonly gestures: Gestures;
  private readonly configured: Set<string>;
  /** The switches that a finger is on, and the pins whose box is ticked. Either closes a switch. */
  private readonly closedBy = { finger: new Set<string>(), box: new Set<string>() };
  private readonly lastClosed = new Map<string, Contact>();

  constructor(private readonly simulation: Simulation) {
    const { agenda } = simulation.board;
    this.contacts = new Contacts(agenda);
    this.gestures = new Gestures(agenda, () => this.closedBy.finger.size > 0);
    this.configured = new Set(allPinsOf(simulation.setup).map(([, pin]) => pin));
  }

  hold(name: string, held: boolean): void {
    if (this.contactOf(name)) this.work(name, "finger", held);
  }

  keep(pin: string, kept: boolean): void {
    if (this.freeWires.some(({ name }) => name === pin)) this.work(pin, "box", kept);
  }

  letGo(): void {
    for (const name of this.closedBy.finger) this.hold(name, false);
  }

  /** A quick typist's next key comes before Enter is up, so this and `turn` first let go of the knob. */
  longPush(): void {
    if (!this.contactOf(KNOB)) return;
    this.hold(KNOB, false);
    this.move(KNOB, true, LONG_PUSH);
    this.move(KNOB, false);
  }

  turn(detents: number): void {
    const { setup, hand } = this.simulation;
    if (!setup.input?.encoder) return;
    const takes = Math.abs(detents) * DETENT;
    this.hold(KNOB, false);
    this.gestures.add(takes + AFTER_TURN, () => hand.turn(detents, takes));
  }

  slide(name: string, value: number): void {
    const slider = this.sliders(this.freeWires).find((each) => each.name === name);
    slider?.set(Math.min(Math.max(value, slider.min), slider.max));
  }

  get state(): ControlsState {
    const { encoder, keypad } = this.simulation.setup.input ?? {};
    const { box } = this.closedBy;
    const button = (name: string): ButtonState => ({ name, held: this.isClosed(name) });
    const matrix = keypad ? keypadRows(keypad) : [];
    const inputs = this.freeWires.filter(({ driven }) => driven === undefined);
    return {
      keys: KEYS.filter((key) => this.contactOf(key) && !matrix.flat().includes(key)).map(button),
      matrix: matrix.map((row) => row.map(button)),
      knob: encoder && { button: encoder.button ? button(KNOB) : undefined },
      pins: inputs
        .filter(({ name, readAs }) => readAs === "digital" || box.has(name))
        .map((wire) => ({
          ...button(wire.name),
          label: this.labelOf(wire),
          high: wire.level,
          kept: box.has(wire.name),
        })),
      sliders: this.sliders(inputs.filter(({ readAs }) => readAs === "analog")).map(({ set: _, ...slider }) => slider),
      outputs: this.freeWires
        .filter(({ mode }) => mode === "output")
        .map((wire) => ({ label: this.labelOf(wire), duty: wire.duty })),
    };
  }

  private isClosed(name: string): boolean {
    return this.closedBy.finger.has(name) || this.closedBy.box.has(name);
  }

  private work(name: string, by: "finger" | "box", closes: boolean): void {
    const other = this.closedBy[by === "box" ? "finger" : "box"];
    if (closes !== this.closedBy[by].has(name) && !other.has(name)) this.move(name, closes, LASTS[by]);
    this.closedBy[by][closes ? "add" : "delete"](name);
  }

  private move(name: string, closes: boolean, lasts = LASTS.finger): void {
    this.gestures.add(lasts, () => {
      // What else is on a wire is read only now, when the press before is over.
      if (closes) this.lastClosed.set(name, this.contactOf(name)!);
      const contact = this.lastClosed.get(name)!;
      this.contacts.bounce(this.simulation.board.agenda.now, contact.bind(null, closes), contact.bind(null, !closes));
    });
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
    const { hand, setup } = this.simulation;
    return hand.contactOf(name === KNOB ? (setup.input?.encoder?.button ?? "") : name);
  }

  /** Those of the attached sensors, and one for each of these wires. */
  private sliders(wires: Wire[]): Slider[] {
    const voltages = wires.map((wire) => ({
      ...sliderFor(wire, "analog", `Analog ${wire.name}`, ANALOG),
      name: wire.name,
    }));
    return [...this.simulation.attach.sliders, ...voltages];
  }
}
