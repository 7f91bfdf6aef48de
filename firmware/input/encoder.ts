// A rotary encoder. Only line A is watched, and each of its edges comes with the level that B had at that moment.
// That gives the direction, so a bounce undoes itself, and it halves the events in Espruino's queue.
import { refuse } from "../support/checks";
import { pinOf, releaseButton, stopTimer, watchButton, watchEdges } from "./contact";
import type { EncoderPins, Keys } from "../api/input";

/** In milliseconds. Keys wait for a whole tick with no edge: slow listeners would let a fast spin overflow the queue. */
const TICK = 8;
/** On some encoders B has no sure level at a detent, so it is awaited only for so many ticks. */
const PATIENCE = 25;
const LONG_PRESS = 500;

export function encoder(pins: EncoderPins<Pin>): Keys {
  const a = pinOf("a", pins && pins.a);
  const b = pinOf("b", pins.b);
  const edgesPerDetent = (pins.steps || 4) / 2;
  if (edgesPerDetent != 1 && edgesPerDetent != 2) refuse("steps", "2 or 4", pins.steps);
  let edges = 0;
  let quietTicks = 0;
  let ticker: number | undefined;
  let holding: number | undefined;

  function tick(): void {
    if (quietTicks++ < (!digitalRead(b) == level ? PATIENCE : 1)) return;
    ticker = void stopTimer(ticker);
    for (; edges >= edgesPerDetent; edges -= edgesPerDetent) keys.emit("key", "down", 1);
    for (; -edges >= edgesPerDetent; edges += edgesPerDetent) keys.emit("key", "up", -1);
  }

  pinMode(b, "input_pullup");
  let watch = watchEdges(
    a,
    (edge) => {
      // An interrupt that comes late sees the same level twice.
      if (edge.state != level) edges += (level = edge.state) == edge.data ? -1 : 1;
      quietTicks = 0;
      ticker = ticker || setInterval(tick, TICK);
    },
    b,
  );
  // With four transitions a detent, both lines rest high.
  let level: boolean = edgesPerDetent > 1 || !!digitalRead(a);

  const button =
    pins.button != null &&
    watchButton(pinOf("button", pins.button), (pressed) => {
      if (holding) keys.emit("key", "select");
      holding = void stopTimer(holding);
      if (pressed)
        holding = setTimeout(() => {
          // After a slow listener this is due before the release has been reported.
          holding = void keys.emit("key", digitalRead(pins.button!) ? "select" : "back");
        }, LONG_PRESS);
    });

  const keys = {
    close(): void {
      if (!watch) return;
      clearWatch(watch);
      watch = 0;
      stopTimer(ticker);
      stopTimer(holding);
      if (button) releaseButton(button);
    },
  } as Keys;
  return keys;
}
