// One of the board's pins as a wire: what the board puts on it, and what it would read there.
// Levels are the wire's own. Only `read`, `write`, `modulate`, `value` and `written` have them as the program does,
// which on an inverted pin is the other way round.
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
  /** The level that a resistor gives it. That is stronger than the chip's own pulls. */
  resistor?: boolean;
  /** Its pull-up is on whatever its mode says, until it is given another. */
  private pulledUp = false;
  readonly listeners: (() => void)[] = [];
  readonly inverted: boolean;
  private readonly canDrive: boolean;
  private readonly canPull: boolean;
  private readonly writeDrives: boolean;

  constructor(
    readonly name: string,
    { invertedPins, pullLessPins, resistors, unfit, quirks }: BoardProfile,
  ) {
    this.resistor = resistors?.[name];
    this.inverted = invertedPins?.includes(name) ?? false;
    this.canDrive = !unfit?.output?.[name];
    this.canPull = !pullLessPins?.includes(name);
    this.writeDrives = quirks.writeDrives ?? false;
  }

  /** Returns whether the level that the board forces has changed. */
  set(mode: string, latch: boolean, drivenAs = mode): boolean {
    const before = this.driven;
    const { pwm } = this;
    this.pwm = undefined;
    this.mode = mode;
    this.latch = latch;
    this.pulledUp = false;
    this.driven = this.canDrive ? drivenLevel(drivenAs, latch) : undefined;
    if (this.driven === before && !pwm) return false;
    for (const listener of this.listeners) listener();
    return true;
  }

  /** The pulses are not made one by one: the wire keeps the level that it has most of the time. */
  modulate(duty: number, frequency?: number): void {
    this.write(duty >= 0.5);
    if (this.canDrive) this.pwm = { duty: this.inverted ? 1 - duty : duty, frequency };
    for (const listener of this.listeners) listener();
  }

  write(value: boolean): boolean {
    const mode = this.fixed ? this.mode : "output";
    return this.set(mode, value !== this.inverted, this.writeDrives && !OPEN_DRAIN.has(mode) ? "output" : mode);
  }

  /** Behind the interpreter's back, which goes on reporting the mode that it set. */
  makePulledUpInput(): void {
    this.set(this.mode, this.latch, "input");
    this.pulledUp = true;
  }

  read(): boolean {
    this.readAs = "digital";
    if (!this.fixed) this.set("input", this.latch);
    return this.value;
  }

  get value(): boolean {
    return this.level !== this.inverted;
  }

  get written(): boolean {
    return this.latch !== this.inverted;
  }

  get level(): boolean {
    return this.driven ?? this.outside?.() ?? this.resistor ?? (this.canPull && this.isPulledUp());
  }

  private isPulledUp(): boolean {
    return this.pulledUp || this.mode.endsWith(this.inverted ? "pulldown" : "pullup") || this.mode === "af_opendrain";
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
