// `require` and `Modules`.
import { missingLibrary } from "../language/built-ins";
import { functionParts } from "../language/instrumented";
import { adopt, arrayIn } from "../language/realm";
import { expandTokens } from "./pretokenised";
import type { Sandbox } from "./sandbox";
import type { BuiltIns } from "../../build/espruino-globals";
import type { Callable, Properties } from "../language/realm";

export interface ModuleSources {
  /** A module that needs no loading: a test's stand-in, or a built-in library. */
  library(name: string): unknown;
  /** The code of a module in Storage. */
  moduleCode(name: string): string | undefined;
  /** Sees the exports of a module that has just run, before the program does. */
  loaded?(name: string, exports: unknown): void;
}

export class Modules {
  readonly cache = new Map<string, unknown>();
  /** The libraries that have been asked for, which a board lists among its cached modules. */
  private readonly libraries = new Set<string>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly sources: ModuleSources,
    private readonly builtIns: BuiltIns,
  ) {}

  get globals(): Properties {
    const load = (name: string): unknown => this.require(name);
    return {
      // Not an arrow function: Espruino's own examples call it with `new`.
      require: function (name: string) {
        return load(name);
      },
      Modules: {
        addCached: (name: string, source: string | Callable) =>
          this.load(name, typeof source === "function" ? (functionParts(source).body ?? "") : source, false),
        getCached: () => arrayIn(this.sandbox.realm, [...this.libraries, ...this.cache.keys()]),
        removeCached: (name: string) => {
          if (!this.cache.delete(name) && !this.libraries.delete(name)) throw new Error(`Module "${name}" not found`);
        },
        removeAllCached: () => [this.libraries, this.cache].forEach((names) => names.clear()),
      },
    };
  }

  require(name: string): unknown {
    if (typeof name !== "string") throw new TypeError("Expecting module name as a string");
    if (this.cache.has(name)) return this.cache.get(name);
    const library = this.sources.library(name) ?? missingLibrary(this.sandbox.realm, name, this.builtIns);
    if (library !== undefined) return (this.libraries.add(name), library);
    const code = this.sources.moduleCode(name);
    if (code !== undefined) this.load(name, code, true);
    if (!this.cache.has(name)) throw new Error(`Module ${name} not found`);
    return this.cache.get(name);
  }

  /** A module that throws stays in the cache, half made, as it does on a board. */
  private load(name: string, stored: string, inFlash: boolean): void {
    const { code } = expandTokens(stored);
    const module: { exports?: unknown } = adopt(this.sandbox.realm, {});
    try {
      this.sandbox.runModule(code, { file: name, kind: "module", inFlash, pretokenised: code !== stored }, module);
    } finally {
      if (module.exports !== undefined) this.cache.set(name, module.exports);
    }
    this.sources.loaded?.(name, module.exports);
  }
}
