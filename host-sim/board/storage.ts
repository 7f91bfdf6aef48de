// The board's flash. Files are strings of bytes, and an erased byte is FF.

const HEADER_BYTES = 32;
export const LONGEST_NAME = 28;
export const ERASED = "\xff";

function spaceFor(length: number): number {
  return HEADER_BYTES + Math.ceil(length / 4) * 4;
}

export class Storage {
  /** In the order of writing. */
  readonly files = new Map<string, string>();
  /** What erased and replaced files take up, until the next compaction. */
  trash = { bytes: 0, count: 0 };
  /** The display's modules that have not been loaded. They take no room, since `flash` stores only those that are needed. */
  readonly spare = new Set<string>();

  constructor(public capacity: number) {}

  get used(): number {
    return [...this.files].reduce((sum, [name, { length }]) => sum + (this.spare.has(name) ? 0 : spaceFor(length)), 0);
  }

  offer(name: string, code: string): void {
    if (!this.files.has(name)) this.spare.add(name);
    this.files.set(name, code);
  }

  /** What is free once the trash has gone, as it does by itself when a write needs the room. */
  get free(): number {
    return this.capacity - this.used;
  }

  compact(): void {
    this.trash = { bytes: 0, count: 0 };
  }

  /** Returns whether there was such a file. */
  erase(name: string): boolean {
    const file = this.files.get(name);
    if (!this.spare.delete(name) && file !== undefined)
      this.trash = { bytes: this.trash.bytes + spaceFor(file.length), count: this.trash.count + 1 };
    return this.files.delete(name);
  }

  /** A write at offset 0 makes a file of `size`. Any other fills in a part of one that is still erased. */
  write(name: string, bytes: string, offset = 0, size = 0): void {
    const length = size || bytes.length;
    if (length === 0) throw new Error("Can't create zero length file");
    if (offset === 0) {
      if (length === bytes.length && this.files.get(name) === bytes) return;
      if (this.files.get(name) !== ERASED.repeat(Math.min(length, this.capacity))) this.create(name, length);
    }
    const file = this.files.get(name);
    if (file === undefined) throw new Error("Unable to find or create file");
    const end = offset + bytes.length;
    if (end > file.length) throw new Error("Too much data for file size");
    if (/[^\xff]/.test(file.slice(offset, end))) throw new Error("File already written with different data");
    this.files.set(name, file.slice(0, offset) + bytes + file.slice(end));
  }

  /** The old file is lost even if the new one does not fit. */
  private create(name: string, length: number): void {
    this.erase(name);
    if (spaceFor(length) > this.free - this.trash.bytes) this.compact();
    if (spaceFor(length) <= this.free) this.files.set(name, ERASED.repeat(length));
  }
}
