// The module that programs require. Each kind of input is a module of its own, so a board stores only those in use.
import { buttons as openButtons } from "./buttons";
import { encoder as openEncoder } from "./encoder";
import { keypad as openKeypad } from "./keypad";
import { ladder as openLadder } from "./ladder";
import { merge as mergeInputs } from "./merge";
import type { ButtonPins, EncoderPins, KeypadOptions, Keys, LadderOptions } from "../api/input";

export function buttons(pins: ButtonPins<Pin>): Keys {
  return openButtons(pins);
}

export function encoder(pins: EncoderPins<Pin>): Keys {
  return openEncoder(pins);
}

export function ladder(pin: Pin, options?: LadderOptions): Keys {
  return openLadder(pin, options);
}

export function keypad(options: KeypadOptions<Pin>): Keys<string> {
  return openKeypad(options);
}

export function merge(inputs: Keys[]): Keys {
  return mergeInputs(inputs);
}
