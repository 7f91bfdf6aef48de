// A rotary encoder. Only line A is watched, and each of its edges comes with the level that B had at that moment.
// That gives the direction, so a bounce undoes itself, and it halves the events in Espruino's queue.
import { refuse } from "../support/checks";
import { buttonWatchers, isInverted, pinOf, pullUp, stopTimer, watchEdges } from "./contact";
import { knobButton } from "./knob-button";
import type { Button } from "./contact";
import type { EncoderPins, Keys } from "../api/input";

/** In milliseconds. Keys wait for a whole tick with no edge: slow listeners would let a fast spin overflow the queue. */
const TICK = 8;
/** On some encoders B has no sure level at a detent, so it is awaited only for so many ticks. */
const PATIENCE = 25;

// In seconds, between two edges. A spin is fast below the first, and goes on after a new grip of up to the second.
// After the third, the knob is surely in a detent, even if it was between two when the program started.
const FAST = 0.05;
const GRIP = 0.4;
const AT_REST = 2;
/** In seconds: how long after a click a finger that lets go can still drag the knob. */
const SLIP = 0.03;

export function encoder(pins: EncoderPins<Pin>): Keys {
  const a = pinOf("a", pins && pins.a);
  const b = pinOf("b", pins.b);
  const edgesPerDetent = (pins.steps || 4) / 2;
  if (edgesPerDetent != 1 && edgesPerDetent != 2) refuse("steps", "2 or 4", pins.steps);
  const crossed = isInverted(a) != isInverted(b);
  let edges = 0;
  let quietTicks = 0;
  let ticker: number | undefined;
  /** The detents of this spin, negative if it is anticlockwise. */
  let spin = 0;
  /** The next detent is the first after a pause. */
  let unhurried = true;
  /** The knob's own button is being worked, so a detent is an accident. */
  let clicking = false;

  function takeDetents(): void {
    ticker = void stopTimer(ticker);
    const turn = edges > 0 ? 1 : -1;
    const key = edges > 0 ? "down" : "up";
    for (; edges * turn >= edgesPerDetent; edges -= edgesPerDetent * turn) {
      if (clicking) continue;
      if (spin * turn < 0) spin = 0;
      if (unhurried) keys.emit("key", key, turn);
      else keys.emit("key", key, turn, (spin += turn) * turn);
      unhurried = false;
    }
  }

  function tick(): void {
    if (quietTicks++ >= ((digitalRead(b) == +level) == crossed ? PATIENCE : 1)) takeDetents();
  }

  function afterPause(edge: PinEdge): void {
    const pause = edge.time - edge.lastTime;
    if (clicking) takeDetents();
    unhurried = true;
    if (pause > GRIP) spin = 0;
    if (pause > AT_REST) edges -= edges % edgesPerDetent;
    clicking = !!click && (click.button.touching || edge.time - (click.button.movedAt || -1) < SLIP);
  }

  function onEdge(edge: PinEdge): void {
    // The first edge has no last time. A sum with that is no NaN on a Raspberry Pi Pico, but infinite.
    if (!edge.lastTime || edge.time - edge.lastTime > FAST) afterPause(edge);
    // An interrupt that comes late sees the same level twice.
    if (edge.state != level) edges += ((level = edge.state) == edge.data) == crossed ? 1 : -1;
    quietTicks = 0;
    ticker ||= setInterval(tick, TICK);
  }

  function onButton(button: Button): void {
    takeDetents();
    if (click && button == click.button) clicking = true;
  }

  const keys = {
    close(): void {
      if (!watch) return;
      clearWatch(watch);
      watch = 0;
      stopTimer(ticker);
      buttonWatchers.splice(buttonWatchers.indexOf(onButton), 1);
      if (click) click.close();
    },
  } as Keys;
  pullUp(b);
  let watch = watchEdges(a, onEdge, b);
  let level = !!digitalRead(a);
  const click = pins.button != null && knobButton(keys, pinOf("button", pins.button));
  buttonWatchers.push(onButton);
  return keys;
}
