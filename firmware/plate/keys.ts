// The keys of the RGB shield and plate, which are on the display's own expander.
import { polled } from "../input/polling";
import { CLOSED } from "../screen/events";
import { watch } from "../screen/watching";
import { refuse } from "../support/checks";
import type { Key, Keys, Lcd } from "../api";
import type { ForgivingBus } from "../controller/forgiving";
import type { Screen } from "../screen/screen";

/** In milliseconds. */
const PERIOD = 25;
/** By their bits, the lowest first. */
const NAMES: Key[] = ["select", "right", "down", "up", "left"];

export function plateKeys(lcd: Lcd): Keys {
  const chips = lcd && (lcd as Screen).chips;
  if (!chips || !chips[0].bus.heldKeys) refuse("lcd", "a display on the mcp23017-plate", lcd);

  const keys = polled(() => {
    const bus = chips[0].bus as ForgivingBus;
    if (bus.away) return undefined;
    try {
      const held = bus.heldKeys!();
      return held ? NAMES.find((_, bit) => held & (1 << bit)) : undefined;
    } catch (error) {
      // With `heal`, a plate that has gone is waited for.
      if (!bus.insist) throw error;
      bus.away = true;
    }
  }, PERIOD);
  watch(lcd, (event) => event == CLOSED && keys.close());
  return keys;
}
