// An ESP32 whose GPIO0 was low at reset runs its ROM's loader, and not Espruino.

/** The loader's SYNC command, in its SLIP frame. It changes nothing. */
export const SYNC = `\xc0\x00\x08\x24\x00\x00\x00\x00\x00\x07\x07\x12\x20${"\x55".repeat(32)}\xc0`;
/** The first ones may only teach it the baud rate. */
export const SYNC_TRIES = 4;

/** By what it prints at reset, or its reply to SYNC. */
export function isRomLoader(heard: string): boolean {
  return ["waiting for download", "\xc0\x01\x08"].some((sign) => heard.includes(sign));
}
