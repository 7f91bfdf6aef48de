import type { TextHolder } from "./types";

export function setForeign(holder: TextHolder, pattern: string): void {
  const expression = new RegExp((holder.foreign = pattern));
  // Bound, since looking a built-in method up costs half as much as running it.
  holder.isForeign = expression.test.bind(expression);
}
