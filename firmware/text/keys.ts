// The native decoder looks up no code point below 256. So the first bytes C2 and C3 are turned into DE and DF, which
// raises those to U+0780 and on. A character is known by that key; those that belong there move out of the way.
const RAISED = 0x700;
const FIRST_RAISED = 0x780;
const BEYOND_UNICODE = 0x200000;

export function keyOf(point: number): number {
  return point + (point >> 7 == 1 ? RAISED : point >> 7 == FIRST_RAISED >> 7 ? BEYOND_UNICODE : 0);
}

export function pointOf(key: number): number {
  return key >> 7 == FIRST_RAISED >> 7 ? key - RAISED : key % BEYOND_UNICODE;
}
