// The analog inputs, and PWM. On a pin that has neither, a board carries on, with an error printed or with NaN.
import type { Machine } from "./machine";
import type { Wire } from "./pins";

const CALL = 39_000;

interface PwmOptions {
  freq?: number;
  soft?: boolean;
  forceSoft?: boolean;
}

export function analogGlobals({ clock, gpio, profile, print }: Machine): Record<string, unknown> {
  const channels = { usual: new Set<Wire>(), other: new Set<Wire>() };

  function capableWire(pin: unknown, job: string, suitable?: string[]): Wire | undefined {
    const wire = gpio.wireOf(pin);
    if (!wire) throw new Error("Invalid pin");
    clock.call(CALL);
    if (!suitable || suitable.includes(wire.name)) return wire;
    print(`ERROR: Pin ${wire.name} is not capable of ${job}`);
    print(`Suitable pins are: ${suitable.join(" ")}`);
    return undefined;
  }

  function analogRead(pin: unknown): number {
    const { analogPins, quirks } = profile;
    const wire = capableWire(pin, "Analog Input", quirks.analogGivesNaN ? undefined : analogPins);
    if (wire && analogPins && !analogPins.includes(wire.name)) return NaN;
    if (wire) wire.readAs = "analog";
    return withinUnit(wire?.analog ?? 0);
  }

  /** A pin keeps the channel that it has taken, even after it is written to. */
  function hasChannel(wire: Wire, frequency?: number): boolean {
    const { pwmChannels, dacPins } = profile;
    if (!pwmChannels || dacPins?.includes(wire.name)) return true;
    const kind = frequency && frequency !== pwmChannels.usualHertz ? "other" : "usual";
    if (channels[kind].size < pwmChannels[kind]) channels[kind].add(wire);
    return channels[kind].has(wire);
  }

  function analogWrite(pin: unknown, value: unknown, { freq, soft, forceSoft }: PwmOptions = {}): void {
    const wire = capableWire(pin, "PWM Output", soft || forceSoft ? undefined : profile.pwmPins);
    if (!wire) return;
    if (soft || hasChannel(wire, freq)) wire.modulate(withinUnit(Number(value)), freq);
    else print("ERROR: no PWM channel available anymore");
  }

  Object.assign((gpio.globals.Pin as { prototype: object }).prototype, {
    analog(this: object): number {
      return analogRead(this);
    },
    pwm(this: object, value: unknown, options?: PwmOptions): void {
      analogWrite(this, value, options);
    },
  });
  return { analogRead, analogWrite };
}

function withinUnit(value: number): number {
  return Math.min(Math.max(value || 0, 0), 1);
}
