import type { Screen } from "./screen";

/** The screens that may have timers running. */
export const running: Screen[] = [];
