/** What a keypad's keys mean while nothing is being typed. */
const KEYPAD: Record<string, string> = {
  A: "up",
  2: "up",
  B: "down",
  8: "down",
  4: "left",
  6: "right",
  "#": "select",
  5: "select",
  "*": "back",
};

/** One of the six keys, or else what came. */
export function meaningOf(key: string): string {
  return KEYPAD[key] || key;
}
