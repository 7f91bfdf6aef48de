// Checks what the page has posted.
import type { Action } from "./state";

const MOST_DETENTS = 100;

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";

const FIELDS: Record<Action["type"], Record<string, (value: unknown) => boolean>> = {
  line: { text: isText },
  pause: { paused: isFlag },
  hold: { name: isText, held: isFlag },
  keep: { name: isText, kept: isFlag },
  turn: { detents: (value) => Number.isInteger(value) && Math.abs(value as number) <= MOST_DETENTS },
  slide: { name: isText, value: Number.isFinite },
  send: { port: isText, text: isText },
  powerCycle: {},
  strayPulse: {},
  brownOut: {},
  longPush: {},
  letGo: {},
};

/** Nothing, unless the text is the JSON of an action. */
export function parseAction(text: string): Action | undefined {
  try {
    const action = JSON.parse(text) as Action & Record<string, unknown>;
    if (!isText(action.type) || !Object.hasOwn(FIELDS, action.type)) return undefined;
    return Object.entries(FIELDS[action.type]).every(([field, fits]) => fits(action[field])) ? action : undefined;
  } catch {
    return undefined;
  }
}
