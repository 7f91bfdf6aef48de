// A JavaScript realm with everything taken out that Espruino does not have.
// It keeps a program honest; it does not contain a hostile one.
import vm from "node:vm";
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { applyEdits, insertion } from "../../build/edits";
import { ESPRUINO_GLOBALS } from "../../build/espruino-globals";
import type { Edit } from "../../build/edits";
import type { Node } from "acorn";

/** The members that Espruino's own classes have. */
const MEMBERS: Record<string, string> = {
  "String.prototype":
    "charAt charCodeAt concat endsWith includes indexOf lastIndexOf match padEnd padStart repeat replace replaceAll slice split startsWith substr substring toLowerCase toUpperCase trim",
  "Array.prototype":
    "concat every fill filter find findIndex forEach includes indexOf join map pop push reduce reverse shift slice some sort splice unshift",
  "Object.getPrototypeOf(Uint8Array.prototype)":
    "buffer byteLength byteOffset every fill filter find findIndex forEach includes indexOf join map reduce reverse set slice some sort subarray",
  "Number.prototype": "toFixed",
  String: "fromCharCode",
  Array: "isArray",
  Number: "MAX_VALUE MIN_VALUE NEGATIVE_INFINITY POSITIVE_INFINITY NaN",
  Math: "abs acos asin atan atan2 ceil cos exp floor log max min pow random round sign sin sqrt tan",
};
const ALWAYS = "constructor length name prototype toString valueOf";

const PRUNE = new vm.Script(`{
  const prune = (owner, kept) => Object.getOwnPropertyNames(owner).forEach((name) => kept.includes(name) || delete owner[name]);
  ${Object.entries(MEMBERS)
    .map(([owner, kept]) => `prune(${owner}, ${JSON.stringify(`${kept} ${ALWAYS}`.split(" "))});`)
    .join("")}
  prune(globalThis, ${JSON.stringify([...ESPRUINO_GLOBALS])});
}`);
const NOTHING = new vm.Script("");

/** The function that every turn of a program's loops calls. */
export const LOOP_GUARD = "__turn";

/** Makes each loop call the guard, and moves no line. Code that does not parse is left for the engine to report. */
export function guardLoops(code: string): string {
  const edits: Edit[] = [];
  const guard = ({ body }: { body: Node }): void =>
    void edits.push(insertion(body.start, `{${LOOP_GUARD}();`), insertion(body.end, "}"));
  try {
    simple(parse(code, { ecmaVersion: "latest" }), {
      WhileStatement: guard,
      DoWhileStatement: guard,
      ForStatement: guard,
    });
  } catch {
    return code;
  }
  return applyEdits(code, edits);
}

const compiled = new Map<string, vm.Script>();

export class Sandbox {
  readonly realm: typeof globalThis;
  private readonly context = vm.createContext({}, { microtaskMode: "afterEvaluate" });

  constructor() {
    this.realm = vm.runInContext("globalThis", this.context) as typeof globalThis;
    PRUNE.runInContext(this.context);
    // A test's own arrays and errors are to pass for the program's, and the other way round.
    Object.defineProperty(this.realm.Array, Symbol.hasInstance, { value: Array.isArray });
    this.define({ global: this.realm, Error });
  }

  define(globals: Record<string, unknown>): void {
    Object.assign(this.context, globals);
  }

  run(code: string, filename: string): unknown {
    return vm.runInContext(code, this.context, { filename, displayErrors: false });
  }

  /** Runs a module's code, untouched, and returns its exports. */
  runModule(code: string, filename: string): unknown {
    const script = compiled.get(code) ?? new vm.Script(`(function(exports, module){${code}\n})`, { filename });
    compiled.set(code, script);
    const module = { exports: {} };
    (script.runInContext(this.context) as (exports: object, module: object) => void).call(
      module.exports,
      module.exports,
      module,
    );
    return module.exports;
  }

  /** Lets promises that have settled call their handlers. */
  settle(): void {
    NOTHING.runInContext(this.context);
  }
}
