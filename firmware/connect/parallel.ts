import { openParallel } from "../bus/open-parallel";
import { refuse } from "../support/checks";
import { createLcd } from "./create";
import type { Lcd, Options, ParallelWiring } from "../api";
import type { ScreenMethods } from "../screen/screen";

export function overParallel(methods: ScreenMethods, wiring: ParallelWiring<Pin>, options: Options): Lcd {
  if (!wiring) refuse("wiring", "{rs, e, data}", wiring);
  return createLcd(methods, wiring, options, wiring.e2 != null, (timing) => openParallel(wiring, timing));
}
