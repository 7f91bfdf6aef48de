import { warmUp } from "./padding";

/** `warmUp` for a bus with no pin to spare: the loop hands zeros to no pins at all. Returns its way to wait. */
export function warmUpIdly(): (seconds: number) => void {
  const spin = (count: number): void => shiftOut([], {}, { data: 0, count } satisfies Repeated);
  const step = warmUp(spin);
  return (seconds) => spin(Math.ceil(seconds / step));
}
