import { running } from "./connections";
import { CLOSED } from "./events";
import type { Screen } from "./screen";

export function close(screen: Screen): void {
  if (running.includes(screen)) running.splice(running.indexOf(screen), 1);
  screen.tell(CLOSED);
}
