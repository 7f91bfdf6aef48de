import { recover } from "../controller/restore";
import { POWER_UP } from "../data/timing";
import { RESTORED } from "./events";
import type { ForgivingBus } from "../controller/forgiving";
import type { Screen } from "./screen";

export function refresh(screen: Screen): void {
  screen.chips.forEach((chip) => {
    const bus = chip.bus as ForgivingBus;
    // The supply may have come back this instant.
    const work = (): void => recover(chip, POWER_UP);
    if (bus.insist) bus.insist(work);
    else work();
  });
  screen.tell(RESTORED);
}
