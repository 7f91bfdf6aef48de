/** The methods that a program pays for only if it calls them, grouped by the module that has them. */
export const LAZY_NAMES =
  "printRaw cursor display backlight scroll createChar close command moveCursor mode read refresh";
