/** Espruino's `require`, for one of our own modules. The build puts a call of this in the place of each import from another. */
export function load(part: string): unknown {
  const module = require<Record<string, unknown>>((part = "CharLCD-" + part));
  // A module exports its build number under this key.
  if (module[0] != BUILD) throw new Error("CharLCD: " + part + " is of another build; store all modules again");
  return module;
}
