// The JavaScript that makes a Setup's keys, on a board and in the simulator alike.
import { pinObject } from "./connect-code";
import type { Setup } from "./setup";

const MODULE = 'require("CharLCD-input")';
/** Makes one input of a list of them. */
const MERGE =
  '(function(all){var keys={close:function(){all.forEach(function(one){one.close()})}};all.forEach(function(one){one.on("key",function(key,turn){keys.emit("key",key,turn)})});return keys})';

/** An expression for the configured input, if there is one. */
export function keysCode({ input = {} }: Setup): string | undefined {
  const { buttons, encoder, steps, ladder, levels } = input;
  const kinds = [
    buttons && `${MODULE}.buttons(${pinObject({ ...buttons })})`,
    encoder && `${MODULE}.encoder(${pinObject({ steps, ...encoder })})`,
    ladder && `${MODULE}.ladder(${ladder},${JSON.stringify({ levels })})`,
  ].filter(Boolean);
  return kinds.length > 1 ? `${MERGE}([${kinds.join()}])` : kinds[0];
}
