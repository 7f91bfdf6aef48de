// Espruino's `require`, for the modules whose names start with CharLCD-.

const PREFIX = "CharLCD-";

/** The build puts a call of this in the place of each import from another module. */
export function load(part: string): unknown {
  const module = require<Record<string, unknown>>(PREFIX + part);
  if (module.build != BUILD)
    throw new Error("CharLCD: " + PREFIX + part + " is of another build; store all modules again");
  return module;
}
