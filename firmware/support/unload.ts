/** Frees a module's RAM, unless it was uploaded there and so could not be loaded a second time. It must be loaded. */
export function unload(part: string): void {
  const name = "CharLCD-" + part;
  if (require<{ read(name: string): unknown }>("Storage").read(name)) Modules.removeCached(name);
}
