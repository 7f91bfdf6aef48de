/**
 * Marks a table of which an image has only some members. It must be the whole value of a top-level constant.
 * The link step keeps a member if its key is:
 *
 * - "part": one that the display's wiring and options call for;
 * - "method": called on a display, by the program or by the rest of the image;
 * - "key": set on some object by the program.
 *
 * Without `lean` it keeps every public method and every "key". A member that goes is replaced by `absent`, if given.
 */
export function optional<Table extends object>(_by: "part" | "method" | "key", table: Table, _absent?: unknown): Table {
  return table;
}

/** A member of such a table, which the program has asked for in a way that the build may not have seen. */
export function linked<Table, Key extends keyof Table & string>(table: Table, key: Key): Table[Key] {
  if (!table[key]) throw new Error('CharLCD: "' + key + '" was left out; add it to include in the config');
  return table[key];
}
