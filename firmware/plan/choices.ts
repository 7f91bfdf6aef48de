import { refuse } from "../support/checks";

/** What an option names in a table, of which the image may have only a part. `others` are more names that it takes. */
export function chosen<Choice>(option: string, table: Record<string, Choice>, name: unknown, others?: string): Choice {
  const names = Object.keys(table);
  if (!names.includes(name as string))
    refuse(option, names.concat(others || [], "or a part that is added to include in the config").join(", "), name);
  return table[name as string];
}

/** Refuses each of these keys that is given. */
export function refuseGiven(given: object, keys: string[], where: string): void {
  keys.forEach((key) => {
    const value = (given as Record<string, unknown>)[key];
    if (value != null) refuse(key, "left out " + where, value);
  });
}
