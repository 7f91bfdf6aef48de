import type { Lcd } from "../api";
import type { Screen } from "./screen";

export type Listener = (event: "change" | "close") => void;

function tell(screen: Screen, event: "change" | "close"): void {
  (screen.listeners || []).forEach((listener) => listener(event));
}

/** Wraps the methods that can change the content, so that a display nobody watches pays nothing. */
function noticeChanges(screen: Screen): void {
  const methods = screen as unknown as Record<string, (...args: unknown[]) => void>;
  const content = (): string => screen.surface.ddram + screen.chips[0].cgram + screen.chips[0].shifted;
  "print printRaw show put clear home scroll createChar command".split(" ").forEach((name) => {
    const method = methods[name];
    methods[name] = (a, b, c, d) => {
      const before = content();
      method.call(screen, a, b, c, d);
      if (content() != before) tell(screen, "change");
    };
  });
}

/** Calls the listener when the content changes, and on `close`. Returns a function that ends this. */
export function watch(lcd: Lcd, listener: Listener): () => void {
  const screen = lcd as Screen;
  if (!screen.listeners) noticeChanges(screen);
  screen.listeners = (screen.listeners || []).concat(listener);
  return () => {
    screen.listeners = screen.listeners!.filter((other) => other !== listener);
  };
}

export function close(screen: Screen): void {
  if (screen.healer) loadModule("CharLCD-heal").stopHealing(screen);
  tell(screen, "close");
}
