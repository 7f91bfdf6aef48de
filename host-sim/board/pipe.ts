// Espruino's pipe: while the board is idle, it moves what a source has to a destination.
import type { Machine } from "./machine";

/** How long a source with nothing to give is left before it is asked again. */
const POLL = 1e6;

interface Stream {
  read?(length: number): string | undefined;
  write?(data: string): unknown;
  end?(): void;
  close?(): void;
}

interface Options {
  chunkSize?: number;
  end?: boolean;
  complete?(): void;
}

/** A source is at its end when `read` returns nothing; an empty string only means "not yet". */
export function pipe({ clock, timers }: Machine, source: Stream, destination: unknown, options?: unknown): void {
  const sink = Object(destination) as Stream;
  if (typeof sink.write !== "function")
    throw new Error("Destination object does not implement the required write(buffer) method");
  const { chunkSize = 64, end = true, complete } = Object(options) as Options;

  function move(): void {
    const data = source.read?.(chunkSize);
    if (data) sink.write!(data);
    if (data !== undefined) return timers.queue(move, clock.now + (data ? POLL / 10 : POLL));
    complete?.();
    if (!end) return;
    sink.end?.();
    sink.close?.();
  }
  timers.queue(move);
}
