import { running } from "../screen/connections";
import type { Bus } from "../bus/bus";

/** A display has one driver at a time: connecting to it again ends the timers of the connection before. */
export function takeOver(bus: Bus): void {
  const earlier = running.find(
    (screen) => screen.chips[0].bus.wire === bus.wire && screen.chips[0].bus.address === bus.address,
  );
  if (earlier) earlier.close();
}
