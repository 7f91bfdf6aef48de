/** Throws the one kind of error that a wrong argument gets: its name, what is allowed, and what came. */
export function refuse(name: string, allowed: string, value: unknown): never {
  throw new Error("CharLCD: " + name + " must be " + allowed + ", not " + ("" + value).substr(0, 40));
}

export function wholeNumber(name: string, value: unknown, min: number, max: number): number {
  const number = value as number;
  if (typeof number != "number" || number != (number | 0) || number < min || number > max)
    refuse(name, "a whole number from " + min + " to " + max, value);
  return number;
}

export function textOf(name: string, value: unknown): string {
  if (typeof value == "string") return value;
  if (typeof value != "number" && typeof value != "boolean") refuse(name, "text or a number", value);
  return "" + value;
}
