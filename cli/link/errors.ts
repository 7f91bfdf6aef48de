/** The board, or the way to it, failed. The message is one line, and ends with what to do. */
export class BoardError extends Error {}

/** The board is not there, or has gone. */
export class Unreachable extends BoardError {}

/** The board did not answer in time. */
export class Silence extends Unreachable {}

/** The board did not answer in time, but did once its code had been interrupted. */
export class Busy extends BoardError {}

/** The board cannot be given some code, as when it lacks the RAM. It is as it was, and can be asked other things. */
export class Unavailable extends BoardError {}

/** Our files do not fit beside the board's others. Nothing was changed. */
export class StorageFull extends BoardError {
  constructor(
    readonly needed: number,
    readonly room: number,
  ) {
    super(
      `Storage is full: ${needed} bytes are needed and ${room} are free; erase files that you do not need (see require("Storage").list())`,
    );
  }
}
