// What Storage.open returns: a file that grows. It is kept in chunks, whose names end in the bytes 1, 2, 3 and so on.
import { toByteString } from "./data";
import { ERASED, LONGEST_NAME } from "./flash-image";
import type { Machine } from "./machine";
import { pipe } from "./pipe";
import type { Storage } from "./storage";

const MOST_CHUNKS = 255;

/** Which chunk of a StorageFile this is, if it is one. */
export function chunkNumber(storage: Storage, name: string): number | undefined {
  const number = name.charCodeAt(name.length - 1);
  const isChunk = (chunk: number): boolean =>
    storage.files.get(name.slice(0, -1) + String.fromCharCode(chunk))?.length === storage.chunkBytes;
  return isChunk(1) && isChunk(number) && isChunk(Math.max(number - 1, 1)) ? number : undefined;
}

export function storageFileClass(machine: Machine, storage: Storage): new (name: string, mode: string) => object {
  const { chunkBytes } = storage;

  class StorageFile {
    #mode?: string;
    #position = 0;

    constructor(
      readonly name: string,
      mode: string,
    ) {
      if (!["r", "w", "a"].includes(mode)) throw new Error(`Invalid mode ${JSON.stringify(mode)}`);
      if (mode === "w") this.erase();
      if (mode === "a") this.#position = this.getLength();
      this.#mode = mode;
    }

    read(length: number): string | undefined {
      return this.#take(() => this.#position + Math.max(length | 0, 0));
    }

    readLine(): string | undefined {
      return this.#take((contents) => contents.indexOf("\n", this.#position) + 1 || contents.length);
    }

    getLength(): number {
      return this.#contents().length;
    }

    write(data: unknown): void {
      if (this.#mode !== "w" && this.#mode !== "a") throw new Error("Can't write in this mode");
      let bytes = toByteString(machine.interpreter.text(data));
      // One write can start one chunk.
      if (bytes.length > chunkBytes + ((chunkBytes - (this.#position % chunkBytes)) % chunkBytes))
        throw new Error("Too much data for file size");
      while (bytes) {
        const [chunk, offset] = [Math.floor(this.#position / chunkBytes) + 1, this.#position % chunkBytes];
        if (chunk > MOST_CHUNKS) throw new Error("File too big!");
        const part = bytes.slice(0, chunkBytes - offset);
        storage.write(this.#chunkName(chunk), part, offset, chunkBytes);
        this.#position += part.length;
        bytes = bytes.slice(part.length);
        // A chunk that has just been filled gets the next one at once.
        if (!bytes && offset && this.#position % chunkBytes === 0 && chunk < MOST_CHUNKS)
          storage.write(this.#chunkName(chunk + 1), "", 0, chunkBytes);
      }
    }

    erase(): void {
      for (let chunk = 1; storage.erase(this.#chunkName(chunk)); chunk++);
      [this.#mode, this.#position] = [undefined, 0];
    }

    pipe(destination: unknown, options?: unknown): void {
      pipe(machine, this, destination, options);
    }

    #chunkName(chunk: number): string {
      return this.name.slice(0, LONGEST_NAME - 1) + String.fromCharCode(chunk);
    }

    /** The first erased byte is the end. */
    #contents(): string {
      let contents = "";
      for (let chunk = 1, bytes; (bytes = storage.files.get(this.#chunkName(chunk))); chunk++) contents += bytes;
      return contents.split(ERASED, 1)[0];
    }

    #take(endOf: (contents: string) => number): string | undefined {
      if (this.#mode !== "r") throw new Error("Can't read in this mode");
      const contents = this.#contents();
      const taken = contents.slice(this.#position, endOf(contents));
      this.#position += taken.length;
      return taken || undefined;
    }
  }

  Object.setPrototypeOf(StorageFile.prototype, machine.interpreter.realm.Object.prototype);
  return StorageFile;
}
