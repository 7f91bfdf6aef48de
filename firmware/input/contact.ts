// Watching a switch. Its edges wait in Espruino's queue while the board is busy, so they are judged by their own
// times. The `debounce` of setWatch would drop a press that began and ended in that while.
import { refuse } from "../support/checks";

/** In milliseconds: a level that lasts less is a bounce, or noise. */
const STEADY = 10;

export function stopTimer(timer: number | undefined): void {
  if (timer) clearTimeout(timer);
}

export function pinOf(name: string, value: unknown): Pin {
  return Pin(value) ?? refuse(name, "a pin", value);
}

/** Espruino swaps high and low, and the two pulls, on some pins, such as an ESP32's D0. */
export function isInverted(pin: Pin): boolean {
  return !!pin.getInfo().negated;
}

export function pullUp(pin: Pin): void {
  pinMode(pin, isInverted(pin) ? "input_pulldown" : "input_pullup");
}

export function isGrounded(pin: Pin): boolean {
  return !digitalRead(pin) != isInverted(pin);
}

/** Pulls a pin up, and reports each edge with the level that `data` had then. Returns the watch. */
export function watchEdges(pin: Pin, onEdge: (edge: PinEdge) => void, data?: Pin): number {
  pullUp(pin);
  return (
    setWatch(onEdge, pin, { repeat: true, edge: 0, debounce: 0, data }) || refuse("a key's pin", "free to watch", pin)
  );
}

/** An object rather than a closure, which would cost each button twice the RAM. */
export interface Button {
  readonly onChange: (this: Button, pressed: boolean) => void;
  inverted?: boolean;
  watching?: number;
  settling?: number;
  /** What the last edge says, and what has been reported. */
  touching?: boolean;
  pressed?: boolean;
  /** Of the last edge, in seconds. */
  movedAt?: number;
}

/** Each is told when any button moves. A knob holds its keys back, and must not let a later press overtake them. */
export const buttonWatchers: ((button: Button) => void)[] = [];

function settle(this: Button): void {
  this.settling = void stopTimer(this.settling);
  if (!this.touching != !this.pressed) this.onChange((this.pressed = !this.pressed));
}

function onButtonEdge(this: Button, edge: PinEdge): void {
  if (edge.time - edge.lastTime > STEADY / 1000) settle.call(this);
  this.touching = edge.state != !this.inverted;
  this.movedAt = edge.time;
  for (let index = buttonWatchers.length; index--;) buttonWatchers[index](this);
  stopTimer(this.settling);
  this.settling = setTimeout(settle.bind(this), STEADY);
}

/** Reports each press and release of a button to ground. */
export function watchButton(pin: Pin, onChange: Button["onChange"]): Button {
  const button: Button = { onChange };
  if (isInverted(pin)) button.inverted = true;
  button.watching = watchEdges(pin, onButtonEdge.bind(button));
  return button;
}

export function releaseButton(button: Button): void {
  clearWatch(button.watching);
  stopTimer(button.settling);
}
