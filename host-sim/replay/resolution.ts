// How far a duration in a recording may be from the truth.

/** In nanoseconds: longer than any rule's limit or any recording, so that nothing is judged. */
const UNKNOWN_RESOLUTION = 1e18;

/** Sampling and rounding each blur a time. Where one's steps fall on the other's, only the coarser counts. */
export function resolutionOf(period: number, rounding: number): number {
  const [fine, coarse] = [Math.min(period, rounding), Math.max(period, rounding)];
  const steps = coarse / fine;
  return Math.min(Math.abs(steps - Math.round(steps)) < 1e-6 ? coarse : coarse + fine, UNKNOWN_RESOLUTION);
}
