// The config's `input`: the keys that a program gets as its global `keys`.
import { numberIn, objectOf, oneOf, pin, satisfying } from "./checks";
import { InputError } from "./errors";
import { checkKeypad } from "./keypad";
import type { Check } from "./checks";
import type { Keypad } from "./keypad";
import type { ButtonPins, EncoderPins, Key, LadderLevels, LadderName, LadderOptions } from "../firmware/api";

/** One kind, or several. */
export interface Input extends LadderOptions {
  buttons?: ButtonPins<string>;
  encoder?: EncoderPins<string>;
  /** The encoder's, which may stand beside it as `levels` does beside `ladder`. */
  steps?: 2 | 4;
  ladder?: string;
  keypad?: Keypad;
}

export const KEYS: Key[] = ["up", "down", "left", "right", "select", "back"];
const LADDERS: LadderName[] = ["dfrobot-1.0", "dfrobot-1.1", "clone", "cytron"];
/** Levels that are nearer than this cannot be told apart through an ADC's noise. */
export const LEAST_GAP = 0.02;

const forEachKey = (check: Check): Record<string, Check> => Object.fromEntries(KEYS.map((key) => [key, check]));
const defined = <Value>(object: object): [string, Value][] =>
  Object.entries(object).filter(([, value]) => value !== undefined);

const checkLevels: Check = (key, value) => {
  if (typeof value !== "object") return oneOf(...LADDERS)(key, value);
  objectOf({ ...forEachKey(numberIn(0, 1)), none: numberIn(0, 1) })(key, value);
  const levels = defined<number>({ none: 1, ...(value as LadderLevels) }).sort(([, one], [, other]) => one - other);
  if (levels.length < 2) throw new InputError(`${key} must give the level of at least one key`);
  levels.slice(1).forEach(([name, level], index) => {
    if (level - levels[index][1] < LEAST_GAP)
      throw new InputError(`${key}: ${levels[index][0]} and ${name} are too near to be told apart`);
  });
};

const steps = satisfying("2 or 4", (value) => value === 2 || value === 4);
const checkShape = objectOf({
  buttons: objectOf(forEachKey(pin)),
  encoder: objectOf({ a: pin, b: pin, button: pin, steps }, ["a", "b"]),
  steps,
  ladder: pin,
  levels: checkLevels,
  keypad: checkKeypad,
});

export const checkInput: Check = (key, value) => {
  checkShape(key, value);
  const { buttons, encoder, steps, ladder, levels, keypad } = value as Input;
  if (levels && !ladder) throw new InputError(`${key}.levels needs ${key}.ladder, the pin`);
  if (steps && !encoder) throw new InputError(`${key}.steps needs ${key}.encoder, the pins`);
  if (buttons && !defined(buttons).length) throw new InputError(`${key}.buttons must give the pin of at least one key`);
  if (!buttons && !encoder && !ladder && !keypad)
    throw new InputError(`${key} must have buttons, encoder, ladder or keypad`);
};

/** Each pin, with the whole path of the key that names it. */
export function inputPins({ buttons = {}, encoder, ladder, keypad }: Input): [path: string, pin: string][] {
  const under = (path: string, pins: object): [string, string][] =>
    defined<string>(pins).map(([key, name]) => [`${path}.${key}`, name]);
  const lines = (name: "rows" | "cols"): [string, string][] =>
    keypad?.[name].map((each, index) => [`input.keypad.${name}[${index}]`, each]) ?? [];
  return [
    ...under("input.buttons", buttons),
    ...under("input.encoder", { ...encoder, steps: undefined }),
    ...under("input", { ladder }),
    ...lines("rows"),
    ...lines("cols"),
  ];
}
