// The board's pins as wires: what the board puts on each, and what it would read there.
import type { BoardProfile } from "../../config/board-profile";

const OPEN_DRAIN = new Set(["opendrain", "opendrain_pullup", "af_opendrain"]);

function drivenLevel(mode: string, latch: boolean): boolean | undefined {
  if (mode === "output" || mode === "af_output") return latch;
  return latch || !OPEN_DRAIN.has(mode) ? undefined : false;
}

export class Wire {
  mode = "input";
  /** `pinMode` has been called, so reads and writes leave the mode alone. */
  fixed = false;
  /** What was last written. */
  latch = false;
  /** The level that the board forces, if it does. */
  driven: boolean | undefined = undefined;
  /** What `analogRead` returns, from 0 to 1. */
  analog = 0;
  /** What `analogWrite` has set going, until the pin is written or given another mode. */
  pwm?: { duty: number; frequency?: number };
  /** Asks whatever is attached for its level. It answers nothing while it does not drive the wire. */
  outside?: () => boolean | undefined;
  /** It was last moved by `apply`, whose edges never bounce. */
  isClean = false;
  /** How the program last read or watched it. */
  readAs?: "digital" | "analog";
  readonly listeners: (() => void)[] = [];

  constructor(readonly name: string) {}

  /** Returns whether the level that the board forces has changed. */
  set(mode: string, latch: boolean): boolean {
    const before = this.driven;
    const { pwm } = this;
    this.pwm = undefined;
    this.mode = mode;
    this.latch = latch;
    this.driven = drivenLevel(mode, latch);
    if (this.driven === before && !pwm) return false;
    for (const listener of this.listeners) listener();
    return true;
  }

  /** The pulses are not made one by one: the wire keeps the level that it has most of the time. */
  modulate(duty: number, frequency?: number): void {
    this.write(duty >= 0.5);
    this.pwm = { duty, frequency };
    for (const listener of this.listeners) listener();
  }

  write(level: boolean): boolean {
    return this.set(this.fixed ? this.mode : "output", level);
  }

  read(): boolean {
    this.readAs = "digital";
    if (!this.fixed) this.set("input", this.latch);
    return this.level;
  }

  get level(): boolean {
    return this.driven ?? this.outside?.() ?? (this.mode.endsWith("pullup") || this.mode === "af_opendrain");
  }

  /** The part of the time that the wire is high. */
  get duty(): number {
    return this.pwm?.duty ?? Number(this.level);
  }

  /** Drives the wire from outside, as a perfect button would. */
  apply(level: boolean): void {
    this.connect(() => level, true);
  }

  /** Puts something else on the wire, or nothing. */
  connect(outside: Wire["outside"], isClean = false): void {
    this.isClean = isClean;
    this.outside = outside;
    for (const listener of this.listeners) listener();
  }
}

/** LED1, LED2 and so on; the first also goes by the name without a number. */
function numbered(name: string, pins: string[]): [string, string][] {
  return [
    ...pins.map((pin, index): [string, string] => [name + (index + 1), pin]),
    ...pins.slice(0, 1).map((pin): [string, string] => [name, pin]),
  ];
}

export class Pins {
  readonly wires: ReadonlyMap<string, Wire>;
  /** The wires of the board's own LEDs and buttons, by those names. */
  readonly aliases: ReadonlyMap<string, Wire>;
  readonly buttons: Wire[];

  constructor({ pins, leds, buttons }: BoardProfile) {
    this.wires = new Map(pins.map((name) => [name, new Wire(name)]));
    this.aliases = new Map(
      [...numbered("LED", leds), ...numbered("BTN", buttons)].map(([alias, pin]) => [alias, this.get(pin)]),
    );
    this.buttons = buttons.map((pin) => this.get(pin));
  }

  get(name: string): Wire {
    const wire = this.wires.get(name) ?? this.aliases.get(name);
    if (!wire) throw new Error(`this board has no pin ${name}`);
    return wire;
  }

  reset(): void {
    for (const wire of this.wires.values()) {
      wire.fixed = this.buttons.includes(wire);
      wire.set(wire.fixed ? "input_pulldown" : "input", false);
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
