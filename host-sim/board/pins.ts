// The board's pins as wires: what the board puts on each, and what it would read there.

export class Wire {
  mode = "input";
  /** `pinMode` has been called, so reads and writes leave the mode alone. */
  fixed = false;
  /** What was last written. */
  latch = false;
  /** What `analogRead` returns, from 0 to 1. */
  analog = 0;
  /** Asks whatever is attached for its level. It answers nothing while it does not drive the wire. */
  outside?: () => boolean | undefined;
  readonly listeners: (() => void)[] = [];

  constructor(readonly name: string) {}

  /** The level that the board forces, if it does. */
  get driven(): boolean | undefined {
    if (this.mode === "output" || this.mode === "af_output") return this.latch;
    return this.mode.includes("opendrain") && !this.latch ? false : undefined;
  }

  /** Returns whether the level that the board forces has changed. */
  set(mode: string, latch: boolean): boolean {
    const before = this.driven;
    this.mode = mode;
    this.latch = latch;
    if (this.driven === before) return false;
    for (const listener of this.listeners) listener();
    return true;
  }

  write(level: boolean): boolean {
    return this.set(this.fixed ? this.mode : "output", level);
  }

  read(): boolean {
    if (!this.fixed) this.set("input", this.latch);
    return this.level;
  }

  get level(): boolean {
    return this.driven ?? this.outside?.() ?? this.mode.endsWith("pullup");
  }

  /** Drives the wire from outside, as a button does. */
  apply(level: boolean): void {
    this.outside = () => level;
    for (const listener of this.listeners) listener();
  }
}

export class Pins {
  readonly wires: ReadonlyMap<string, Wire>;

  constructor(names: string[]) {
    this.wires = new Map(names.map((name) => [name, new Wire(name)]));
  }

  get(name: string): Wire {
    const wire = this.wires.get(name);
    if (!wire) throw new Error(`this board has no pin ${name}`);
    return wire;
  }

  reset(): void {
    for (const wire of this.wires.values()) {
      wire.fixed = false;
      wire.set("input", false);
    }
  }
}
