// The language's side of a board, from one reset to the next: it runs code and loads modules, and knows no pin.
import { format } from "node:util";
import { seededRandom } from "./clock";
import { LOOP_GUARD, Sandbox, guardLoops } from "./sandbox";
import { utilityGlobals } from "./utilities";
import type { Clock } from "./clock";

const GET_TIME = 37_000;
const LOOP_TURN = 50_000;
/** A loop is taken to be endless once its task has held the board for this long, or made this many turns. */
const LONGEST_TASK = 30e9;
const MOST_TURNS = 20_000_000;

/** What the interpreter needs of its board. */
export interface Host {
  clock: Clock;
  /** Chooses what `Math.random` returns. */
  seed: number;
  /** Takes a printed line, as a string of bytes. */
  print(line: string): void;
  isPin(value: unknown): boolean;
  /** A module that needs no loading: a test's stand-in, or a built-in library. */
  library(name: string): unknown;
  /** The code of a module in Storage. */
  moduleCode(name: string): string | undefined;
}

export class Interpreter {
  /** The modules that `require` has taken from Storage. */
  readonly modules = new Map<string, unknown>();
  private readonly sandbox = new Sandbox();
  private readonly initHandlers: (() => void)[] = [];
  private task = { since: 0, turns: 0 };

  constructor(private readonly host: Host) {
    this.realm.Math.random = seededRandom(host.seed);
    this.define(this.createGlobals());
  }

  /** The program's global object. */
  get realm(): typeof globalThis {
    return this.sandbox.realm;
  }

  define(globals: Record<string, unknown>): void {
    this.sandbox.define(globals);
  }

  run(code: string, filename: string): unknown {
    return this.perform(() => this.sandbox.run(guardLoops(code), filename));
  }

  /** Runs one task, such as a timer's callback, and then the promise handlers that it has made ready. */
  perform<T>(task: () => T): T {
    this.task = { since: this.host.clock.now, turns: 0 };
    const result = task();
    this.sandbox.settle();
    return result;
  }

  /** Calls the "init" handlers and `onInit`, as a board does after its boot code. */
  initialise(): void {
    this.perform(() =>
      [...this.initHandlers, Reflect.get(this.realm, "onInit")].forEach(
        (handler) => typeof handler === "function" && handler(),
      ),
    );
  }

  require(name: string): unknown {
    const library = this.host.library(name);
    if (library !== undefined) return library;
    if (!this.modules.has(name)) {
      const code = this.host.moduleCode(name);
      if (code === undefined) throw new Error(`Module ${name} not found`);
      this.modules.set(name, this.sandbox.runModule(code, name));
    }
    return this.modules.get(name);
  }

  private turn(): void {
    const { clock } = this.host;
    clock.work(LOOP_TURN);
    if (clock.now - this.task.since > LONGEST_TASK || ++this.task.turns > MOST_TURNS) {
      throw new Error("endless loop: the program never gives the board back. Repeat work with setInterval");
    }
  }

  private createGlobals(): Record<string, unknown> {
    const { host, sandbox } = this;
    const { clock } = host;
    const utilities = utilityGlobals(clock, sandbox.realm);
    const print = (...values: unknown[]): void =>
      host.print(
        values
          .map((value) => (typeof value === "object" && !host.isPin(value) ? format(value) : String(value)))
          .join(" "),
      );
    const load = (name: string): unknown => this.require(name);
    const now = (): number => (clock.call(GET_TIME), clock.seconds);
    Object.assign(utilities.E, {
      on: (event: string, handler: () => void) => void (event === "init" && this.initHandlers.push(handler)),
    });

    return {
      ...utilities,
      // Always in the global scope, and with its loops guarded too.
      eval: (code: string) => sandbox.run(guardLoops(code), "eval"),
      getTime: now,
      setTime: (seconds: number) => clock.step(seconds - clock.seconds),
      Date: virtualDate(() => now() * 1000),
      print,
      console: { log: print, info: print, warn: print, error: print, debug: print },
      // Not an arrow function: Espruino's own examples call it with `new`.
      require: function (name: string) {
        return load(name);
      },
      Modules: {
        addCached: (name: string, source: unknown) => {
          const code = typeof source === "function" ? String(source).replace(/^[^{]*\{|\}$/g, "") : String(source);
          this.modules.set(name, sandbox.runModule(code, name));
        },
        getCached: () => [...this.modules.keys()],
        removeCached: (name: string) => void this.modules.delete(name),
      },
      [LOOP_GUARD]: () => this.turn(),
    };
  }
}

/** Espruino's time zone is UTC until it is told otherwise, whatever the host's is. */
function virtualDate(now: () => number): unknown {
  class VirtualDate extends Date {
    constructor(...parts: (number | string)[]) {
      super(parts.length > 1 ? Date.UTC(...(parts as [number, number])) : (parts[0] ?? now()));
    }
    static override now = now;
  }
  for (const unit of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"]) {
    for (const verb of ["get", "set"])
      Reflect.set(VirtualDate.prototype, verb + unit, Reflect.get(Date.prototype, `${verb}UTC${unit}`));
  }
  return VirtualDate;
}
