// About how many blocks of RAM a value takes on a board.
import { types } from "node:util";
import { isObject } from "../language/realm";

/** How much a block holds of a string's text, and of a typed array's bytes. */
const TEXT_IN_BLOCK = 10;
const BYTES_IN_BLOCK = 13;
/** A whole number up to this is kept in the block of its name. */
const SMALL_NUMBER = 8191;

const fitsInName = (value: unknown): boolean =>
  value === undefined ||
  typeof value === "boolean" ||
  (Number.isInteger(value) && Math.abs(value as number) <= SMALL_NUMBER);

/** Counts all that `root` leads to, but no code, and nothing that only a closure holds. */
export function blocksOf(root: unknown): number {
  const waiting = [root];
  const counted = new Set();
  let blocks = 0;
  for (const value of waiting) {
    if (isObject(value) && counted.has(value)) continue;
    counted.add(value);
    blocks++;
    if (typeof value === "string") blocks += Math.floor(value.length / TEXT_IN_BLOCK);
    else if (types.isTypedArray(value)) waiting.push(value.buffer);
    else if (types.isArrayBuffer(value)) blocks += 1 + Math.ceil(value.byteLength / BYTES_IN_BLOCK);
    else if (isObject(value)) {
      const members = Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)!.value as unknown);
      blocks += members.length;
      for (const member of members) if (!fitsInName(member)) waiting.push(member);
    }
  }
  return blocks;
}
