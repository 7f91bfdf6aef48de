// What is known of a file in Storage without fetching it.
import { SEAL_BYTES, checksumOf } from "../../build/seal";

/** Enough of a file to tell whether we wrote it. */
export const HEAD_BYTES = 32;
/** What flash holds where nothing has been written. */
const ERASED = "\xff";

export interface Stored {
  name: string;
  length: number;
  checksum: number;
  checksumAfterSeal: number;
  head: string;
  endsErased: boolean;
}

export function asStored(name: string, contents: string): Stored {
  return {
    name,
    length: contents.length,
    checksum: checksumOf(contents),
    checksumAfterSeal: checksumOf(contents.slice(SEAL_BYTES)),
    head: contents.slice(0, HEAD_BYTES),
    endsErased: contents.endsWith(ERASED),
  };
}

export function isSame(one: Stored | undefined, other: Stored): boolean {
  return one?.length === other.length && one.checksum === other.checksum;
}

export function isBlank(file: Stored): boolean {
  return file.checksum === checksumOf(ERASED.repeat(file.length));
}

export function withoutErasedEnd(bytes: string): string {
  return bytes.replace(/\xff+$/, "");
}
