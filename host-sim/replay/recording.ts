/** A level that a recording gives as unknown or floating. */
export const FLOATING = 2;

/** Takes a time in nanoseconds and every channel's level. It must not keep the array. */
export type SampleHandler = (time: number, levels: Uint8Array) => void;

export interface Recording {
  channels: string[];
  /** For each channel, the part of a design that it belongs to. */
  scopes?: string[];
  /** The sample period in nanoseconds, if the file states it. */
  period?: number;
  /** What its times are rounded to. */
  tick: number;
  /** The step of times of this size, if it may be coarser than `tick`; Infinity if unknown. It is learnt by `read`. */
  rounding?(time: number): number;
  /** What was assumed in reading it. */
  notes?: string[];
  /** Streams the first sample and at least each one in which a `used` channel changes. It can be called again. */
  read(used: number[], onSample: SampleHandler): Promise<void>;
}
