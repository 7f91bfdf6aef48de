// What a screen tells its watchers.

/** A method has ended that may have changed the glass, or moved the chip's cursor. */
export const WRITTEN = 0;
/** The same, and the method was `show`. */
export const SHOWN = 1;
/** The chips have been restored from their copies. */
export const RESTORED = 2;
export const CLOSED = 3;

export type ScreenEvent = typeof WRITTEN | typeof SHOWN | typeof RESTORED | typeof CLOSED;
export type Watcher = (event: ScreenEvent) => void;

export function tell(screen: { watchers?: Watcher[] }, event: ScreenEvent): void {
  if (screen.watchers) screen.watchers.forEach((watcher) => watcher(event));
}
