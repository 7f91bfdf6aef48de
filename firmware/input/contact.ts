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

/** Reports each press and release of a button to ground. Returns the function that stops it. */
export function watchButton(pin: Pin, onChange: (pressed: boolean) => void): () => void {
  let pressed = false;
  let closed = false;
  let timer: number | undefined;

  function settle(): void {
    timer = void stopTimer(timer);
    if (closed != pressed) onChange((pressed = closed));
  }

  const watch = watchEdges(pin, (edge) => {
    if (edge.time - edge.lastTime > STEADY / 1000) settle();
    closed = !edge.state;
    stopTimer(timer);
    timer = setTimeout(settle, STEADY);
  });
  return () => {
    clearWatch(watch);
    stopTimer(timer);
  };
}
