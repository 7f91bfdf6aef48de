// The board's flash, changed write by write as Espruino changes it. Files are strings of bytes, and an erased byte is FF.
import { Stop } from "../language/stop";
import { ERASED, HEADER_BYTES, WORD, entriesIn, imageOf, spaceFor, spaceOf } from "./flash-image";
import type { Entry } from "./flash-image";

export { LONGEST_NAME } from "./flash-image";

export interface PowerCut {
  happened: boolean;
  /** The write that was not made, in words. */
  before?: string;
}

export class Storage {
  /** In the order of writing. A test may change it, which is no write and leaves no trash. */
  readonly files = new Map<string, string>();
  /** The power has been cut, and the board has not started again. */
  isOff = false;
  /** What lies in flash, in order, as of the last look at `files`. */
  private laid: Entry[] = [];
  private coming?: { writesLeft: number; cut: PowerCut };

  constructor(
    public capacity: number,
    private readonly pageBytes: number,
    /** The size of each piece of a StorageFile. */
    readonly chunkBytes: number,
  ) {}

  get used(): number {
    return spaceOf(this.entries.filter(({ name }) => name !== undefined));
  }

  /** What erased and replaced files take up, until the next compaction. */
  get trash(): Entry[] {
    return this.entries.filter(({ name }) => name === undefined);
  }

  /** What is left after the last file. */
  get free(): number {
    return Math.max(this.capacity - spaceOf(this.entries), 0);
  }

  cutPowerBeforeWrite(write: number): PowerCut {
    if (!Number.isInteger(write) || write < 1) throw new RangeError(`writes are counted from 1, so none is ${write}`);
    this.coming = { writesLeft: write, cut: { happened: false } };
    return this.coming.cut;
  }

  /** Returns whether there was such a file. */
  erase(name: string): boolean {
    if (!this.files.has(name)) return false;
    this.beginWrite(`erasing "${name}"`);
    delete this.entries.find((entry) => entry.name === name)?.name;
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
    // The part of a word at either end is a write of its own.
    const firstWord = Math.min(Math.ceil(offset / WORD) * WORD, end);
    for (const upTo of new Set([firstWord, Math.max(end - (end % WORD), firstWord), end])) {
      if (upTo === offset) continue;
      this.beginWrite(`the bytes of "${name}" up to ${upTo}`);
      this.files.set(name, file.slice(0, offset) + bytes.slice(0, upTo - offset) + file.slice(upTo));
    }
  }

  compact(): void {
    this.rewrite(
      this.entries.filter(({ name }) => name !== undefined),
      "compaction",
    );
  }

  eraseAll(): void {
    this.rewrite([], "erasing all files");
    this.files.clear();
  }

  private get entries(): Entry[] {
    const fresh = new Map(this.files);
    const kept = this.laid.filter((entry) => {
      if (entry.name === undefined) return true;
      entry.bytes = fresh.get(entry.name) ?? "";
      return fresh.delete(entry.name);
    });
    return (this.laid = [...kept, ...[...fresh].map(([name, bytes]) => ({ name, bytes }))]);
  }

  /**
   * The room that a board expects of a compaction, and without which it does not try one. It leaves out the trash's
   * headers and a rest too small for a header, and counts the free space again from each page that is still empty.
   */
  private get hopedFor(): number {
    let bytes = this.trash.reduce((sum, entry) => sum + entry.bytes.length, this.free < HEADER_BYTES ? 0 : this.free);
    for (let rest = this.pageBytes; rest < this.free; rest += this.pageBytes) bytes += rest;
    return bytes;
  }

  /** The old file is lost even if the new one does not fit. */
  private create(name: string, length: number): void {
    this.erase(name);
    const needed = spaceFor(length);
    if (needed > this.free && needed < this.hopedFor) this.compact();
    if (needed > this.free) return;
    this.beginWrite(`the header of "${name}"`);
    this.files.set(name, ERASED.repeat(length));
  }

  /** Erases each page that has to change, and writes it again. Meanwhile its files are only in RAM. */
  private rewrite(entries: Entry[], purpose: string): void {
    const size = Math.max(this.capacity, spaceOf(this.entries));
    const [image, wanted] = [imageOf(this.entries, size), imageOf(entries, size)];
    try {
      for (let at = 0; at < size; at += this.pageBytes) {
        const [page, contents] = [image, wanted].map((each) => each.subarray(at, at + this.pageBytes));
        if (page.equals(contents)) continue;
        this.beginWrite(`${purpose}: erasing a page`);
        if (page.fill(0xff).equals(contents)) continue;
        this.beginWrite(`${purpose}: writing a page`);
        contents.copy(page);
      }
      this.laid = entries;
    } catch (cut) {
      this.files.clear();
      this.laid = entriesIn(image, this.pageBytes);
      for (const { name, bytes } of this.laid) if (name !== undefined) this.files.set(name, bytes);
      throw cut;
    }
  }

  private beginWrite(what: string): void {
    if (this.coming && --this.coming.writesLeft === 0) {
      Object.assign(this.coming.cut, { happened: true, before: what });
      this.isOff = true;
    }
    if (this.isOff) throw new Stop("the power was cut. The board starts again once time passes");
  }
}
