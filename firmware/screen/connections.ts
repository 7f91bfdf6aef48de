// The displays that may have timers running. The list hangs on `E`, so that images which were linked apart share it.
import { CLOSED, tell } from "./events";
import type { Bus } from "../bus/bus";
import type { Screen } from "./screen";

export function running(): Screen[] {
  return ((E as { lcds?: Screen[] }).lcds ||= []);
}

function end(screen: Screen): void {
  const index = running().indexOf(screen);
  if (index >= 0) running().splice(index, 1);
  tell(screen, CLOSED);
}

export function close(this: Screen): void {
  end(this);
}

/** A display has one driver at a time: connecting to it again ends the timers of the connection before. */
export function takeOver(bus: Bus): void {
  const earlier = running().find(
    (other) => other.chips[0].bus.wire === bus.wire && other.chips[0].bus.address === bus.address,
  );
  if (earlier) end(earlier);
}
