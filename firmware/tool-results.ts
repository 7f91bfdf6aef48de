// What the host and the scripts in tools/ say to each other. Types only.

/** Each line's level with the board's pull-up on, and with its pull-down. */
export type Pulled = [up: number, down: number][];

/** The data lines with E low, and while the chip ought to be driving them, if RW lets it. */
export interface DataLines {
  idle: Pulled;
  reading?: Pulled;
}

export type Workload = "frame" | "digit" | "degree" | "redraw" | "character";
