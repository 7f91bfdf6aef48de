/** Loads the code that connects a display, in such a way that its RAM is free again afterwards. */
export function loadSetup(): LazyModules["CharLCD-setup"] {
  const name = "CharLCD-setup";
  const module = loadModule(name);
  // One that was uploaded to RAM could not be loaded a second time.
  if (loadModule("Storage").read(name)) Modules.removeCached(name);
  return module;
}
