// Telling the files that charlcd stored from a user's own, whatever they are called.
import { BOOT_FILE, BOOT_MARK } from "../../build/image";
import { MODULE_MARK, readBuiltModules } from "../../build/built-modules";
import { PACKED_OPENING } from "../../build/token-codes";
import { matches } from "./storage";
import type { Stored } from "./storage";

/** The modules of the first release carry no mark, so they are known by their CRC-32. */
const RELEASED: Record<string, number> = {
  "CharLCD-A00": 0xda3aafd3,
  "CharLCD-A02": 0x304d7fc0,
  "CharLCD-backpack": 0xf9ec127d,
  "CharLCD-core": 0xd7894c52,
  "CharLCD-cyrillic": 0x90e74599,
  "CharLCD-extras": 0x87397331,
  "CharLCD-glyphs": 0x09bd10ee,
  "CharLCD-heal": 0x7a5b910d,
  "CharLCD-i2c": 0x58f8a0f3,
  "CharLCD-layout": 0xf3517707,
  "CharLCD-modes": 0x81c08ad5,
  "CharLCD-probe": 0xe050e577,
  "CharLCD-pulse": 0x3006acbd,
  "CharLCD-rw": 0x29658a23,
  "CharLCD-rw1063": 0x5cb1f465,
  "CharLCD-setup": 0x788b9b68,
  "CharLCD-spi": 0xc74be131,
  "CharLCD-text": 0xedf1226d,
  "CharLCD-western": 0x7cbe1b33,
  "CharLCD-widgets": 0xd23245e0,
  CharLCD: 0xad143507,
  HD44780: 0x110b362d,
};

/** Whether any version could have stored a module under this name. */
export function isModuleName(name: string): boolean {
  return /^(CharLCD(-[\w-]+)?|HD44780)$/.test(name);
}

/** Whether we wrote a file, whole or not. A module that was copied to the board by hand counts too. */
export function isOurs(stored: Stored): boolean {
  const { name, head, checksum } = stored;
  if (name === BOOT_FILE) return head.startsWith(BOOT_MARK);
  if (head.startsWith(PACKED_OPENING) || head.startsWith(MODULE_MARK) || RELEASED[name] === checksum) return true;
  return matches(stored, readBuiltModules().get(name) ?? "");
}
