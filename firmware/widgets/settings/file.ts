// A file of settings that outlasts a power cut. Espruino erases a file before it writes the new one, so the new text
// goes into a spare file first. A spare that is whole is the truth; one that is not was never a part of it.
import { copyOf, jsonOf } from "../items/json";

export type Saved = Record<string, unknown>;

interface FlashFiles {
  read(name: string): string | undefined;
  readJSON(name: string, quietly: boolean): unknown;
  write(name: string, text: string): void;
  erase(name: string): void;
  getFree(): number;
  compact(): void;
}

/** What a file takes beside its text: a header, and padding. */
const OVERHEAD = 40;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

function storage(): FlashFiles {
  return require<FlashFiles>("Storage");
}

/** A name has 28 characters at most, so a long one is shortened in a way that keeps it apart from others. */
function spareOf(file: string): string {
  return (file.length > 24 ? file.substr(0, 16) + E.CRC32(file).toString(16) : file) + "~";
}

/** `readJSON` also takes keys with no quotes, which older files have. */
function parse(name: string): Saved | undefined {
  const text = storage().read(name) || "";
  try {
    const saved = text.startsWith(BYTE_ORDER_MARK) ? JSON.parse(text.substr(3)) : storage().readJSON(name, true);
    if (saved && typeof saved == "object" && !(saved instanceof Array)) return copyOf(saved);
  } catch (_) {
    // It is no file of settings.
  }
}

export function readFile(file: string): Saved {
  return parse(spareOf(file)) || parse(file) || {};
}

/** Finishes a write that was cut short. */
export function mendFile(file: string): void {
  const spare = parse(spareOf(file));
  if (spare) storage().write(file, jsonOf(spare));
  storage().erase(spareOf(file));
}

/** Compaction moves files, so it must be over before any is read to be copied, or erased to be replaced. */
function makeRoom(bytes: number): void {
  if (storage().getFree() < bytes) storage().compact();
  if (storage().getFree() < bytes) throw new Error("Storage is full");
}

/** Whatever else has the file's name is copied to the first free one of `name~1`, `name~2` and so on. */
function keepForeign(file: string): void {
  const read = (name: string): string => storage().read(name) || "";
  if (parse(file) || !/[^\xff]/.test(read(file))) return;
  let number = 1;
  for (let kept; (kept = read(spareOf(file) + number)); number++) if (kept == read(file)) return;
  makeRoom(read(file).length + OVERHEAD);
  storage().write(spareOf(file) + number, read(file));
}

/** If this throws, the file has what it had. */
export function writeFile(file: string, saved: Saved): void {
  const text = jsonOf(saved);
  mendFile(file);
  keepForeign(file);
  // One write, which needs no room.
  if (text == "{}") return storage().erase(file);
  makeRoom(2 * (text.length + OVERHEAD));
  storage().write(spareOf(file), text);
  storage().write(file, text);
  storage().erase(spareOf(file));
}
