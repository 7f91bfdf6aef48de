// One routine of Espruino's writes values for JSON.stringify, E.toJS, print and the console, each in its own style.
import { types } from "node:util";
import { keysOf } from "./key-order";
import { defaultToString, elementsOf, functionText, toText } from "./values";
import type { Callable, Properties } from "./realm";

export interface Style {
  /** "json" is strict, "code" is short, and "view" is for people: it hides nothing and names an object's class. */
  purpose: "json" | "code" | "view";
  /** Before no item, before those that are not numbers, or before all. */
  breaks: "none" | "some" | "all";
  indent?: string;
  /** After this many levels, the indent starts again from none. */
  indentLevels?: number;
  bareKeys?: boolean;
  /** Leaves out the middle of long lists and strings. */
  shortens?: boolean;
  isPin?(value: unknown): boolean;
  /** The global name of a constructor. */
  nameOf?(constructor: unknown): string | undefined;
}

export const PRINTED: Style = { purpose: "view", breaks: "some" };
/** What the console shows after "=". */
export const CONSOLE: Style = { ...PRINTED, bareKeys: true, shortens: true };

const GAP = " ... ";
const KEYS_ON_A_LINE = 4;
const ESCAPES: Record<string, string> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r", '"': '"', "\\": "\\" };

function quoted(text: string, { purpose }: Style): string {
  const escape = (character: string, at: number): string => {
    const code = character.charCodeAt(0);
    const hex = (length: number): string => code.toString(16).toUpperCase().padStart(length, "0");
    if (ESCAPES[character]) return ESCAPES[character];
    if (purpose === "json" || code > 0xff) return `u${hex(4)}`;
    if (character === "\v") return "v";
    return code < 8 && !/[0-7]/.test(text[at + 1] ?? "") ? String(code) : `x${hex(2)}`;
  };
  return `"${text.replace(/[^ -~]|["\\]/g, (character, at: number) => `\\${escape(character, at)}`)}"`;
}

interface Item {
  /** Undefined for an element of an array. */
  key?: string;
  index?: number;
  value: unknown;
  afterGap?: boolean;
}

class Writer {
  private readonly open = new Set<unknown>();
  private readonly space: string;

  constructor(private readonly style: Style) {
    this.space = style.purpose === "view" || style.breaks === "all" ? " " : "";
  }

  value(value: unknown, depth: number, key?: string, mayConvert = true): string {
    const { purpose, shortens, isPin } = this.style;
    if (value === undefined) return purpose === "view" ? "undefined" : "null";
    if (typeof value === "string") {
      const parts = shortens && value.length > 60 ? [value.slice(0, 27), value.slice(-27)] : [value];
      return parts.map((part) => quoted(part, this.style)).join(GAP);
    }
    if (typeof value === "function")
      return purpose === "json" ? "undefined" : functionText(value as Callable, shortens ? GAP : undefined);
    if (typeof value === "number" && purpose === "json" && !Number.isFinite(value)) return "null";
    if (typeof value !== "object" || value === null) return toText(value);
    if (isPin?.(value)) return purpose === "json" ? `"${toText(value)}"` : toText(value);
    const { toJSON } = value as Properties;
    if (mayConvert && purpose !== "view" && typeof toJSON === "function" && !elementsOf(value))
      return this.value(toJSON.call(value, key), depth, key, false);
    if (this.open.has(value)) return GAP;
    this.open.add(value);
    const text = Array.isArray(value)
      ? this.array(value, depth)
      : elementsOf(value)
        ? this.bytes(value, depth)
        : this.object(value, depth);
    this.open.delete(value);
    return text;
  }

  private newLine(depth: number): string {
    return `\n${(this.style.indent ?? "  ").repeat(depth % (this.style.indentLevels ?? Infinity))}`;
  }

  private elements(list: ArrayLike<unknown>): Item[] {
    const items: Item[] = Array.from(list, (value, index) => ({ value, index }));
    if (!this.style.shortens || items.length <= 15) return items;
    return [...items.slice(0, 5), { ...items.at(-5)!, afterGap: true }, ...items.slice(-4)];
  }

  private properties(object: object, keys: string[]): Item[] {
    return keys.flatMap((key) => {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key) as {
        value?: unknown;
        get?: unknown;
        set?: unknown;
      };
      const { purpose } = this.style;
      const isLeftOut =
        (value === undefined && purpose !== "view") || (typeof value === "function" && purpose === "json");
      return get || set || isLeftOut || key === "constructor" ? [] : [{ key, value }];
    });
  }

  /** Returns the text, and whether the closing bracket wants a line of its own. */
  private items(items: Item[], depth: number, isFirst = true): [string, boolean] {
    const { breaks, bareKeys, isPin } = this.style;
    let [text, lastStoodAlone, onLine] = ["", false, 0];
    for (const { key, index, value, afterGap } of items) {
      const isSimple =
        value === undefined || value === null || ["number", "boolean"].includes(typeof value) || isPin?.(value);
      const standsAlone = breaks === "all" || (breaks === "some" && !isSimple);
      const isLineFull = key !== undefined && breaks === "some" && ++onLine > KEYS_ON_A_LINE;
      text += (isFirst ? "" : `,${this.space}`) + (afterGap ? GAP : "");
      if (standsAlone || lastStoodAlone || isLineFull) [text, onLine] = [text + this.newLine(depth + 1), 0];
      if (key !== undefined)
        text += `${bareKeys && /^([a-z_]\w*|0|[1-9]\d*)$/i.test(key) ? key : quoted(key, this.style)}:${this.space}`;
      text += this.value(value, depth + 1, key ?? String(index));
      [isFirst, lastStoodAlone] = [false, standsAlone];
    }
    return [text, lastStoodAlone];
  }

  private array(array: unknown[], depth: number): string {
    const [elements, breaksAtEnd] = this.items(this.elements(array), depth);
    const named = this.space
      ? this.properties(
          array,
          Object.keys(array).filter((key) => !/^\d+$/.test(key)),
        )
      : [];
    const [extras] = this.items(named, depth, array.length === 0);
    return `[${this.space}${elements}${extras}${breaksAtEnd ? this.newLine(depth) : ""}${this.space}]`;
  }

  private bytes(value: object, depth: number): string {
    const list = elementsOf(value)!;
    const [items, breaksAtEnd] = this.items(this.elements(list), depth);
    if (this.style.purpose !== "view")
      return breaksAtEnd ? `[${this.newLine(depth + 1)}${items}${this.newLine(depth)}]` : `[${items}]`;
    const kind = String(Reflect.get(value, Symbol.toStringTag));
    if (Array.from(list).every((element) => element === 0)) return `new ${kind}(${list.length})`;
    return types.isArrayBuffer(value) ? `new Uint8Array([${items}]).buffer` : `new ${kind}([${items}])`;
  }

  private object(object: object, depth: number): string {
    let prefix = "";
    const prototype = Object.getPrototypeOf(object) as object | null;
    if (
      this.style.purpose === "view" &&
      prototype &&
      Object.getPrototypeOf(prototype) &&
      Object.hasOwn(prototype, "constructor")
    ) {
      const name = this.style.nameOf?.(prototype.constructor);
      prefix = name ? `${name}: ` : "";
      if (object.toString !== defaultToString && object.toString !== Object.prototype.toString)
        return prefix + toText(object);
    }
    const [items, breaksAtEnd] = this.items(this.properties(object, keysOf(object)), depth);
    return `${prefix}{${this.space}${items}${breaksAtEnd ? this.newLine(depth) : ""}${this.space}}`;
  }
}

export function write(value: unknown, style: Style): string {
  return new Writer(style).value(value, 0);
}
