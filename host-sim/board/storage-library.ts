// What require("Storage") returns.
import { crc32 } from "node:zlib";
import { types } from "node:util";
import { TIME } from "../cost/prices";
import { stringBytes, toByteString } from "./data";
import { LONGEST_NAME, spaceOf } from "./flash-image";
import { chunkNumber, storageFileClass } from "./storage-file";
import type { Machine } from "./machine";
import type { Storage } from "./storage";

const STRING_OR_KEY = /"((?:[^"\\]|\\.)*)"(:?)/g;

/** `writeJSON` leaves the quotes off a key that needs none. */
function withBareKeys(json: string): string {
  return json.replace(STRING_OR_KEY, (whole, text: string, colon: string) =>
    colon && /^([A-Za-z_$][\w$]*|0|[1-9]\d*)$/.test(text) ? `${text}:` : whole,
  );
}

/** It also spells a byte more shortly than JSON allows. */
function withByteEscapes(json: string): string {
  return json.replace(/\\(?:u00(..)(?=([0-7]?))|.)/g, (escape, hex?: string, digit?: string) => {
    if (!hex) return escape;
    return hex === "0B" ? "\\v" : hex < "08" && !digit ? `\\${hex[1]}` : `\\x${hex}`;
  });
}

export function storageLibrary(machine: Machine, storage: Storage): object {
  const { interpreter } = machine;
  const { meter } = interpreter.costs;
  const StorageFile = storageFileClass(machine, storage);
  const nameOf = (name: unknown): string => toByteString(String(name)).slice(0, LONGEST_NAME);

  function toJson(value: unknown): string {
    const text = interpreter.toJson(value);
    return meter.after(text, TIME.characterOfJson * (text?.length ?? 0));
  }

  function read(name: unknown, offset = 0, length = 0): string | undefined {
    const start = Math.max(offset, 0);
    return storage.files.get(nameOf(name))?.slice(start, length > 0 ? start + length : undefined);
  }

  function write(name: unknown, data: unknown, offset = 0, size = 0): boolean {
    const isBytes = Array.isArray(data) || ArrayBuffer.isView(data) || types.isArrayBuffer(data);
    if (typeof data === "object" && data && !isBytes) return write(name, toJson(data));
    if (offset < 0 || size < 0) return false;
    meter.charge(TIME.fileWritten);
    storage.write(nameOf(name), toByteString(data), offset, size);
    return true;
  }

  function readJSON(name: unknown, noExceptions?: boolean): unknown {
    const text = read(name);
    meter.charge(TIME.characterOfJson * (text?.length ?? 0));
    try {
      return text === undefined ? undefined : interpreter.parseJson(text);
    } catch (error) {
      if (noExceptions) return undefined;
      throw error;
    }
  }

  /** A StorageFile is listed by its first chunk, or with `sf` by its own name. */
  function list(pattern?: RegExp | string, { sf }: { sf?: boolean } = {}): string[] {
    const names = [...storage.files.keys()].flatMap((name) => {
      const chunk = chunkNumber(storage, name);
      if (chunk === undefined) return sf ? [] : name;
      return chunk > 1 || sf === false ? [] : sf ? name.slice(0, -1) : name;
    });
    const matches = (name: string): boolean =>
      interpreter.realm.String.prototype.match.call(name, pattern as RegExp) != null;
    return names.filter((name) => pattern === undefined || matches(name));
  }

  return interpreter.adopt({
    read,
    readJSON,
    readArrayBuffer: (name: unknown) => {
      const text = read(name);
      return text === undefined ? undefined : new interpreter.realm.Uint8Array(stringBytes(text)).buffer;
    },
    write,
    writeJSON: (name: unknown, value: unknown) => write(name, withBareKeys(withByteEscapes(toJson(value) ?? "null"))),
    open: (name: unknown, mode: string) => new StorageFile(nameOf(name), mode),
    erase: (name: unknown) => void storage.erase(nameOf(name)),
    eraseAll: () => storage.eraseAll(),
    list: (pattern?: RegExp | string, filter?: { sf?: boolean }) => interpreter.adopt(list(pattern, filter)),
    // A board's hash has other digits, but changes when this does.
    hash: (pattern?: RegExp) =>
      crc32(
        list(pattern, { sf: false })
          .map((name) => name + read(name))
          .join(),
      ) | 0,
    getFree: () => storage.free,
    getStats: () =>
      interpreter.adopt({
        totalBytes: storage.capacity,
        freeBytes: storage.free,
        fileBytes: storage.used,
        fileCount: storage.files.size,
        trashBytes: spaceOf(storage.trash),
        trashCount: storage.trash.length,
      }),
    compact: () => storage.compact(),
    optimise: () => undefined,
  });
}
