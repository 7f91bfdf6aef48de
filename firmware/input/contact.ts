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

/** Pulls a pin up, and reports each edge with the level that `data` had then. Returns the watch. */
export function watchEdges(pin: Pin, onEdge: (edge: PinEdge) => void, data?: Pin): number {
  pinMode(pin, "input_pullup");
  return (
    setWatch(onEdge, pin, { repeat: true, edge: 0, debounce: 0, data }) || refuse("a key's pin", "free to watch", pin)
  );
}

/** An object rather than a closure, which would cost each button twice the RAM. @sealed */
export interface Button {
  readonly onChange: (this: Button, pressed: boolean) => void;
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
  this.touching = !edge.state;
  this.movedAt = edge.time;
  for (let index = buttonWatchers.length; index--;) buttonWatchers[index](this);
  stopTimer(this.settling);
  this.settling = setTimeout(settle.bind(this), STEADY);
}

/** Reports each press and release of a button to ground. */
export function watchButton(pin: Pin, onChange: Button["onChange"]): Button {
  const button: Button = { onChange };
  button.watching = watchEdges(pin, onButtonEdge.bind(button));
  return button;
}

export function releaseButton(button: Button): void {
  clearWatch(button.watching);
  stopTimer(button.settling);
}
