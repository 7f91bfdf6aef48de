// The analog inputs, and PWM. On a pin that has neither, a board prints an error and carries on.
import type { Machine } from "./machine";
import type { Wire } from "./pins";

const CALL = 39_000;

interface PwmOptions {
  freq?: number;
  soft?: boolean;
  forceSoft?: boolean;
}

export function analogGlobals({ clock, gpio, profile, print }: Machine): Record<string, unknown> {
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
    const wire = capableWire(pin, "Analog Input", profile.analogPins);
    if (wire) wire.readAs = "analog";
    return withinUnit(wire?.analog ?? 0);
  }

  function analogWrite(pin: unknown, value: unknown, { freq, soft, forceSoft }: PwmOptions = {}): void {
    const wire = capableWire(pin, "PWM Output", soft || forceSoft ? undefined : profile.pwmPins);
    wire?.modulate(withinUnit(Number(value)), freq);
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
