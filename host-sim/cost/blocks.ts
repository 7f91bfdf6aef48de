// How Espruino lays things out in its blocks of RAM, by src/jsvar.h.

/** A name's own block holds this many of its characters. */
const NAME_CHARACTERS = 4;
const PICO_BLOCK = 13;

/** What is neither a value nor an object that Node can show, such as a scope or a timer. */
export interface Holding {
  blocks: number;
  values?(): unknown[];
  /** The scope that it keeps alive. */
  scope?: Holding;
}

/** With this as its base, a class adds its private fields to the object that it is given. */
class Itself {
  constructor(object: object) {
    return object;
  }
}

/** What functions and the like hold, beside their properties. A WeakMap would do, but is slow for so many closures. */
class Held extends Itself {
  #holding?: Holding;

  static has(object: object): boolean {
    return #holding in object;
  }

  static get(object: object): Holding | undefined {
    return #holding in object ? object.#holding : undefined;
  }

  static set(object: object, holding: Holding): void {
    (#holding in object ? object : new Held(object)).#holding = holding;
  }
}

export const holdings = Held;

/** The bytes of a block that are not its flags or its link to the next. */
const textIn = (blockBytes: number): number => blockBytes - (blockBytes > 14 ? 5 : 4);

export const blocksOfName = (length: number, blockBytes = PICO_BLOCK): number =>
  1 + Math.ceil(Math.max(length - NAME_CHARACTERS, 0) / textIn(blockBytes));

export const blocksOfString = (length: number, blockBytes = PICO_BLOCK): number =>
  Math.ceil((length + 1) / textIn(blockBytes));

/** Any but the shortest buffer is a flat string, which fills whole blocks after its first. */
export const blocksOfBytes = (length: number, blockBytes: number): number =>
  length < 2 * textIn(blockBytes) ? blocksOfString(length, blockBytes) : 1 + Math.ceil(length / blockBytes);
