// Instructions in the datasheets' words.
import { hex } from "../../config/hex";

export function describeInstruction(byte: number): string {
  const bit = (number: number, set: string, clear: string): string => ((byte >> number) & 1 ? set : clear);
  if (byte & 0x80) return `Set DDRAM Address ${hex(byte & 0x7f)}`;
  if (byte & 0x40) return `Set CGRAM Address ${hex(byte & 0x3f)}`;
  if (byte & 0x20)
    return `Function Set (${bit(4, "8-bit", "4-bit")}, ${bit(3, "two lines", "one line")}, ${bit(2, "tall", "normal")} font)`;
  if (byte & 0x10) return `${bit(3, "Display", "Cursor")} Shift ${bit(2, "right", "left")}`;
  if (byte & 0x08)
    return `Display Control (display ${bit(2, "on", "off")}, cursor ${bit(1, "on", "off")}, blink ${bit(0, "on", "off")})`;
  if (byte & 0x04) return `Entry Mode (${bit(1, "increment", "decrement")}${bit(0, ", with display shift", "")})`;
  if (byte & 0x02) return "Return Home";
  return byte ? "Clear Display" : "no instruction (00)";
}
