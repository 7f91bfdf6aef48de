const PREFIX = "CharLCD-";

/** Frees the RAM of these modules, unless they were uploaded there and so could not be loaded a second time. */
export function unload(parts: string[]): void {
  parts.forEach((part) => {
    if (require<{ read(name: string): unknown }>("Storage").read(PREFIX + part)) Modules.removeCached(PREFIX + part);
  });
}
