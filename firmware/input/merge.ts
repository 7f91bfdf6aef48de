import type { Keys } from "../api/input";

export function merge(inputs: Keys[]): Keys {
  const keys = {
    close(): void {
      inputs.forEach((input) => input.close());
    },
  } as Keys;
  inputs.forEach((input) => input.on("key", keys.emit.bind(keys, "key")));
  return keys;
}
