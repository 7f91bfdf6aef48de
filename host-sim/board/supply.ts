// What a board does about a power cut in the middle of its work.
import type { Storage } from "./storage";

export class Supply {
  constructor(
    private readonly board: { storage: Storage; powerCycle(): void },
    private readonly isBusy: () => boolean,
  ) {}

  /** Runs `task`. If the power has been cut, before it or in its course, the board starts again. */
  during<T>(task: () => T): T | undefined {
    if (this.isBusy()) return task();
    if (this.board.storage.isOff) this.board.powerCycle();
    try {
      const result = task();
      if (!this.board.storage.isOff) return result;
    } catch (error) {
      if (!this.board.storage.isOff) throw error;
    }
    return void this.board.powerCycle();
  }
}
