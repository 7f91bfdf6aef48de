// The first line of every file that we make for a board. It holds the checksum of the rest, so an edit breaks it.
import { crc32 } from "node:zlib";

export const SEAL_OPENING = "//charlcd ";

/** Of a string of bytes, as `E.CRC32` works it out. */
export function checksumOf(bytes: string): number {
  return crc32(Buffer.from(bytes, "latin1"));
}

export function sealFor(checksum: number): string {
  return `${SEAL_OPENING}${checksum.toString(16).padStart(8, "0")}\n`;
}

export const SEAL_BYTES = sealFor(0).length;

export function sealed(code: string): string {
  return sealFor(checksumOf(code)) + code;
}
