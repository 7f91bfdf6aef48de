// One count of the blocks that values take on a board. Whatever has been counted once is not counted again.
import { types } from "node:util";
import { isObject } from "../language/realm";
import { blocksOfBytes, blocksOfName, blocksOfString, holdings } from "./blocks";
import type { Holding } from "./blocks";

export interface Layout {
  blocks: number;
  blockBytes: number;
  /** Whether a string is only a pointer into Storage. */
  isInFlash(text: string): boolean;
  /** Whether something is the firmware's or a test's, and takes no RAM. */
  isOutside(value: object): boolean;
}

/** The name `__proto__`, and `prototype` with its object's `constructor`. */
const PROTOTYPE_LINK = 2;
const PROTOTYPE = 4;
/** A pattern has its prototype, and names for its source, its flags and `lastIndex`. */
const PATTERN = 10;
/** About what a date or a port keeps in properties that Node does not show. */
const HIDDEN = 4;
/** An error, with its type, its message and its stack trace. */
const ERROR = 20;
/** A getter or a setter is an object of its own, with a name for each. */
const ACCESSOR = 2;

const isIndex = (key: string): boolean => key.charCodeAt(0) <= 57 && /^\d+$/.test(key);

export class Census {
  private readonly counted = new Set<object>();
  private readonly waiting: object[] = [];
  /** The key under which each string was first met. */
  private readonly strings = new Map<string, unknown>();
  /** A whole number below this fits in the link of its name. */
  private readonly small: number;

  constructor(private readonly layout: Layout) {
    this.small = 2 ** (Math.ceil(Math.log2(layout.blocks + 1)) - 1);
  }

  /** Keeps an object out of others' counts, until `own` is given it. */
  reserve(value: unknown): void {
    if (isObject(value) && this.isInside(value)) this.counted.add(value);
  }

  /** The blocks of a named value, and of all that it leads to. */
  own(name: string, value: unknown, isReserved = false): number {
    if (isReserved && this.isInside(value as object)) this.waiting.push(value as object);
    return this.finish(blocksOfName(name.length, this.layout.blockBytes) + this.value(value, name));
  }

  held(holding: Holding): number {
    return this.finish(this.holding(holding));
  }

  private isInside(object: object): boolean {
    return holdings.has(object) || !this.layout.isOutside(object);
  }

  private finish(blocks: number): number {
    for (let next; (next = this.waiting.pop());) blocks += this.object(next);
    return blocks;
  }

  private value(value: unknown, key: unknown): number {
    if (isObject(value)) {
      // Each mention of a pin or a built-in function makes a new value.
      if (!this.counted.has(value) && !this.isInside(value)) return 1;
      if (!this.counted.has(value)) this.waiting.push(value);
      this.counted.add(value);
      return 0;
    }
    if (typeof value === "string") return this.string(value, key);
    return value === undefined || (Number.isInteger(value) && Math.abs(value as number) < this.small) ? 0 : 1;
  }

  /** Node cannot tell a copy from the same string. Equal ones count as copies in one list, or under one name. */
  private string(text: string, key: unknown): number {
    if (!this.strings.has(text)) this.strings.set(text, key);
    else if (this.strings.get(text) !== key) return 0;
    const blocks = blocksOfString(text.length, this.layout.blockBytes);
    return blocks > 1 && this.layout.isInFlash(text) ? 1 : blocks;
  }

  private holding(first?: Holding): number {
    let blocks = 0;
    for (let holding = first; holding && !this.counted.has(holding); holding = holding.scope) {
      this.counted.add(holding);
      blocks += holding.blocks;
      valuesOf(holding).forEach((value, index) => (blocks += this.value(value, index)));
    }
    return blocks;
  }

  private object(object: object): number {
    const holding = holdings.get(object);
    if (ArrayBuffer.isView(object)) return 1 + this.value(object.buffer, undefined);
    if (types.isArrayBuffer(object))
      return 1 + (holding ? this.holding(holding) : blocksOfBytes(object.byteLength, this.layout.blockBytes));
    if (types.isNativeError(object)) return ERROR;
    if (types.isRegExp(object)) return PATTERN + blocksOfString(object.source.length, this.layout.blockBytes);
    const own = holding ? this.holding(holding) : 1;
    if (Array.isArray(object)) return own + this.properties(object, Object.keys(object));
    if (typeof object !== "function")
      return own + this.inheritance(object) + this.properties(object, Object.getOwnPropertyNames(object));
    // A function gets its prototype only once that is asked for.
    const prototype: unknown = holding && Reflect.get(object, "prototype");
    if (isObject(prototype) && Reflect.ownKeys(prototype).length > 1) this.value(prototype, undefined);
    return own + this.properties(object, Object.keys(object));
  }

  private inheritance(object: object): number {
    const prototype = Object.getPrototypeOf(object) as object | null;
    if (!prototype || !Object.getPrototypeOf(prototype)) return 0;
    const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    const isBuiltIn = isObject(constructor) && !holdings.has(constructor);
    return PROTOTYPE_LINK + (isBuiltIn ? HIDDEN : this.value(prototype, undefined));
  }

  private properties(object: object, keys: string[]): number {
    let blocks = 0;
    for (const key of keys) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key)!;
      if (isIndex(key)) blocks += 1 + (typeof value === "boolean" ? 0 : this.value(value, object));
      else if (key === "constructor") blocks += PROTOTYPE + this.value(value, key);
      else blocks += blocksOfName(key.length, this.layout.blockBytes) + this.value(value, key);
      for (const accessor of get || set ? [get, set] : []) if (accessor) blocks += ACCESSOR + this.value(accessor, key);
    }
    return blocks;
  }
}

/** A `let` or a `const` cannot be read before its line has run. */
function valuesOf(holding: Holding): unknown[] {
  try {
    return holding.values?.() ?? [];
  } catch {
    return [];
  }
}
