// Whether the code that is running was set going from a console, rather than by the program. A timer, a watch or a
// listener inherits that from whatever gave it its callback.

/** It is left as it is after a callback, for the promises that follow and for whoever catches an error. */
export const running = { isTyped: false };

/** `callback`, made to run as whatever is running now. */
export function inheriting(callback: (...args: unknown[]) => void): (...args: unknown[]) => void {
  const { isTyped } = running;
  return (...args) => {
    running.isTyped = isTyped;
    callback(...args);
  };
}
