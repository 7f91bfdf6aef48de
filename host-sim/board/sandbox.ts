// A JavaScript realm with everything taken out that Espruino does not have. It runs code only once it is instrumented.
// It keeps a program honest; it does not contain a hostile one.
import vm from "node:vm";
import { METER } from "../cost/frames";
import { builtInObjects } from "../cost/members";
import { fillGaps, missingGlobal, removeExtras } from "../language/built-ins";
import { HOOKS } from "../language/instrument";
import { instrumented } from "../language/instrumented";
import { STACK_FRAMES } from "../language/origins";
import { adopt, isObject } from "../language/realm";
import { expandTokens } from "./pretokenised";
import type { BuiltIns } from "../../build/espruino-globals";
import type { Origin } from "../cost/source";
import type { Instrumented } from "../language/instrumented";
import type { Properties, Realm } from "../language/realm";

/** Otherwise Node intercepts every use of a global, which is slow. Node 22 has this only from 22.8. */
const ORDINARY_GLOBAL = vm.constants.DONT_CONTEXTIFY as typeof vm.constants.DONT_CONTEXTIFY | undefined;
const GLOBAL = new vm.Script("globalThis");
/** A `let` is no property of the global object, and is quicker to reach than one. */
const HOOK_SETTER = new vm.Script(`let ${HOOKS}, ${METER}; (hooks, meter) => { ${HOOKS} = hooks; ${METER} = meter; }`);
const NOTHING = new vm.Script("");

/** As on a board, `exports` and `module.exports` are one variable. */
const MODULE_START =
  "(function(exports,module){Object.defineProperty(module,'exports',{get:()=>exports,set:(value)=>{exports=value}});";

const compiled = new WeakMap<Instrumented, vm.Script>();

export class Sandbox {
  readonly realm: Realm;
  /** The globals that are the firmware's, and not the program's. */
  readonly given = new Map<string, unknown>();
  /** Of all the code that has run: the strings that stay in flash, and the built-in classes that it names. */
  readonly rawStrings = new Set<string>();
  readonly classesNamed = new Set<string>();
  private readonly context = vm.createContext(ORDINARY_GLOBAL ?? (Object.create(null) as object), {
    microtaskMode: "afterEvaluate",
  });
  /** The latest code that has run under each file name. */
  private readonly scripts = new Map<string, Instrumented>();

  constructor(private readonly builtIns: BuiltIns) {
    this.realm = GLOBAL.runInContext(this.context) as Realm;
    this.realm.Error.stackTraceLimit = STACK_FRAMES;
    removeExtras(this.realm, builtIns);
    this.define({ global: this.realm });
  }

  setHooks(hooks: object, meter: object): void {
    (HOOK_SETTER.runInContext(this.context) as (hooks: object, meter: object) => void)(hooks, meter);
  }

  define(globals: Properties): void {
    for (const [name, value] of Object.entries(globals)) {
      fillGaps(name, adopt(this.realm, value), this.builtIns);
      this.given.set(name, value);
      if (isObject(value)) builtInObjects.add(value);
    }
    Object.assign(this.context, globals);
  }

  /** Puts a stand-in for each global that the board has and nothing has defined. A later `define` replaces it. */
  completeGlobals(): void {
    fillGaps("Function", this.realm.Function, this.builtIns);
    for (const name of this.builtIns.globals)
      if (!(name in this.realm)) this.given.set(name, (this.context[name] = missingGlobal(name, this.builtIns)));
  }

  run(stored: string, filename: string, inFlash: boolean): unknown {
    const code = inFlash ? expandTokens(stored).code : stored;
    const script = this.prepare(code, { file: filename, kind: "program", inFlash, pretokenised: code !== stored });
    this.scripts.set(filename, script);
    return vm.runInContext(script.code, this.context, { filename, displayErrors: false });
  }

  /** Runs a module's code. Its exports are in `module` afterwards, even if it throws. */
  runModule(code: string, origin: Origin, module: { exports?: unknown }): void {
    const source = this.prepare(code, origin);
    const script =
      compiled.get(source) ?? new vm.Script(`${MODULE_START}${source.code}\n})`, { filename: origin.file });
    compiled.set(source, script);
    const exports = new this.realm.Object();
    (script.runInContext(this.context) as (exports: object, module: object) => void).call(exports, exports, module);
  }

  /** Gives a stack trace the columns of the code as it was before it was instrumented. */
  restoreColumns(stack: string): string {
    return stack.replace(/([^\s(]+):(\d+):(\d+)/g, (place, file: string, line: string, column: string) => {
      const script = this.scripts.get(file);
      return script ? `${file}:${line}:${script.originalColumn(Number(line), Number(column))}` : place;
    });
  }

  /** Lets Node's own promises, which a test's stand-in may return, call the program's handlers. */
  settle(): void {
    NOTHING.runInContext(this.context);
  }

  private prepare(code: string, origin: Origin): Instrumented {
    const script = instrumented(code, origin);
    for (const text of script.source?.rawStrings ?? []) this.rawStrings.add(text);
    for (const name of script.source?.capitalised ?? [])
      if (this.builtIns.members.has(name) || this.builtIns.members.has(`${name}.prototype`))
        this.classesNamed.add(name);
    return script;
  }
}
