// Espruino's errors have `message`, `type` and `stack`, but no `name`, and no kind of error inherits from another.
import { types } from "node:util";
import { withLongStacks } from "./origins";
import { install } from "./realm";
import { Stop } from "./stop";
import { toText } from "./values";
import type { Properties, Realm } from "./realm";

const KINDS = ["Error", "SyntaxError", "TypeError", "InternalError", "ReferenceError"];

/** What Node's engine says, and the kind and words of the board's error for the same fault. */
const BOARD_WORDS: [RegExp, string, string][] = [
  [/^Cannot (?:read|set) properties of (\w+) \(\w+ '(.*)'\)$/s, "Error", "Can't read property '$2' of $1"],
  [/^(?:.*\.)?([\w$]+) is not a (?:function|constructor)$/s, "Error", 'Function "$1" not found!'],
  [/^(.*) is not defined$/, "ReferenceError", '"$1" is not defined'],
  [/^Module (.*) not found$/, "Error", 'Module "$1" not found'],
  [/^Reduce of empty array.*/, "Error", "Used on empty array with no initial value"],
  [/^Invalid count value.*/, "Error", "Invalid count value"],
  [/^Assignment to constant.*/, "TypeError", "Assignment to a constant"],
];

const NODE_OWNERS = [Array, String, Number, Object, Promise, Date, RegExp, Uint8Array];
const isNodeMethod = (name: string): boolean =>
  [Math, console, ...NODE_OWNERS, ...NODE_OWNERS.map(({ prototype }) => prototype)].some((owner) => name in owner);

/** Node's engine quotes the code at fault, which is the build's and the simulator's work. Only a last name is the user's. */
export function withoutCode(message: string): string {
  const [, code, fault] = /^(.*) (is not a function|is not a constructor|is not iterable)/s.exec(message) ?? [];
  if (!fault) return message;
  const [, dot, name] = /(?:^|(\.))([a-z$][\w$]*)\)?$/i.exec(code) ?? [];
  if (!name) return `this value ${fault}`;
  return `${name} ${fault}${dot && isNodeMethod(name) ? "; Espruino does not have every method that Node has" : ""}`;
}

function errorText(this: Properties): string {
  return toText(this.type ?? "Error") + (this.message === undefined ? "" : `: ${toText(this.message)}`);
}

export class Errors {
  readonly globals: Record<string, { prototype: object }> = {};
  private readonly made = new WeakSet<object>();

  constructor(realm: Realm, objectMethods: object) {
    for (const kind of KINDS) {
      const make = (message: unknown): Error => this.make(kind, message);
      const constructor = function (message: unknown): Error {
        return make(message);
      };
      // To a test, each is an Error as well.
      constructor.prototype = Object.create(Error.prototype) as object;
      install(constructor.prototype, {
        ...objectMethods,
        constructor,
        name: undefined,
        message: undefined,
        toString: errorText,
      });
      this.globals[kind] = Object.setPrototypeOf(constructor, realm.Function.prototype) as typeof constructor;
    }
  }

  make(kind: string, message: unknown): Error {
    const text = message === undefined ? undefined : toText(message);
    const error = withLongStacks(() => new Error(text));
    return this.convert(error, kind, text);
  }

  /** What a `catch` or a promise's handler is given. An error of Node's or of the simulator's becomes the board's. */
  caught(thrown: unknown): unknown {
    if (thrown instanceof Stop) throw thrown;
    if (!types.isNativeError(thrown) || this.made.has(thrown)) return thrown;
    const { name, message } = thrown;
    const [pattern, kind, words] = BOARD_WORDS.find(([each]) => each.test(message)) ?? [];
    if (pattern) return this.convert(thrown, kind!, message.replace(pattern, words!));
    return this.convert(thrown, KINDS.includes(name) ? name : "Error", withoutCode(message));
  }

  private convert(error: Error, type: string, message: string | undefined): Error {
    const { stack } = error;
    for (const key of ["message", "stack"]) Reflect.deleteProperty(error, key);
    Object.setPrototypeOf(error, this.globals[type].prototype);
    this.made.add(error);
    return Object.assign(error, message === undefined ? {} : { message }, { type, stack });
  }
}
