/** Frees a module's RAM, unless it was uploaded there and so could not be loaded a second time. */
export function unload(part: string): void {
  if (require<{ read(name: string): unknown }>("Storage").read((part = "CharLCD-" + part))) Modules.removeCached(part);
}
