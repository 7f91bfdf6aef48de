// Espruino's Storage. Files are strings of bytes, and an erased byte is FF.
import { toByteString } from "./data";

const HEADER_BYTES = 32;
const LONGEST_NAME = 28;

export class Storage {
  readonly files = new Map<string, string>();

  constructor(public capacity: number) {}

  get free(): number {
    return [...this.files.values()].reduce(
      (free, { length }) => free - HEADER_BYTES - Math.ceil(length / 4) * 4,
      this.capacity,
    );
  }

  /** What `require("Storage")` returns. */
  get library(): object {
    const { files } = this;
    const read = (name: string, offset = 0, length = 0): string | undefined =>
      files.get(name)?.slice(offset, length ? offset + length : undefined);
    const write = (name: string, data: unknown, offset?: number, size?: number): boolean =>
      this.write(name, data, offset, size);
    return {
      read,
      write,
      readJSON: (name: string) => JSON.parse(read(name) ?? "null") ?? undefined,
      writeJSON: (name: string, value: unknown) => write(name, JSON.stringify(value)),
      erase: (name: string) => void files.delete(name),
      eraseAll: () => files.clear(),
      list: (filter?: RegExp) => [...files.keys()].filter((name) => filter?.test(name) ?? true),
      getFree: () => this.free,
      getStats: () => ({ totalBytes: this.capacity, freeBytes: this.free, trashBytes: 0 }),
      compact: () => undefined,
    };
  }

  private write(name: string, data: unknown, offset = 0, size = 0): boolean {
    const bytes =
      typeof data === "object" && !ArrayBuffer.isView(data) && !Array.isArray(data)
        ? JSON.stringify(data)
        : toByteString(data);
    if (offset === 0) {
      this.files.delete(name);
      if (name.length > LONGEST_NAME || (size || bytes.length) + HEADER_BYTES > this.free)
        throw new Error("Unable to find or create file");
      this.files.set(name, "\xff".repeat(size || bytes.length));
    }
    const file = this.files.get(name);
    if (file === undefined) throw new Error("Unable to find or create file");
    if (offset + bytes.length > file.length) throw new Error("Too much data for file size");
    this.files.set(name, file.slice(0, offset) + bytes + file.slice(offset + bytes.length));
    return true;
  }
}
