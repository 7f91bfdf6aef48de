import { recover } from "../../controller/restoring/restore";
import { POWER_UP } from "../../data/timing";
import { RESTORED, tell } from "../events";
import type { ForgivingBus } from "../../controller/forgiving";
import type { Screen } from "../screen";

export function refresh(this: Screen): void {
  this.chips.forEach((chip) => {
    const bus = chip.bus as ForgivingBus;
    // The supply may have come back this instant.
    const work = (): void => recover(chip, POWER_UP);
    chip.unsure = 1;
    if (bus.insist) bus.insist(work);
    else work();
    chip.unsure = 0;
  });
  tell(this, RESTORED);
}
