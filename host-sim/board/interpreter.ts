// The language's side of a board, from one reset to the next: it runs code and loads modules, and knows no pin.
import { BUILT_INS } from "../../build/espruino-globals";
import { BOARDS } from "../../config/boards";
import { Errors } from "../language/errors";
import { Events } from "../language/events";
import { failure } from "../language/failures";
import { createHooks } from "../language/hooks";
import { readJson } from "../language/json-reader";
import { clone } from "../language/objects";
import { here } from "../language/origins";
import { adopt, install } from "../language/realm";
import { Stop } from "../language/stop";
import { Tasks } from "../language/tasks";
import { defaultToString, toText } from "../language/values";
import { Costs } from "./costs";
import { standardGlobals } from "./globals";
import { Modules } from "./modules";
import { Printer } from "./printer";
import { Sandbox } from "./sandbox";
import type { Holders } from "./costs";
import type { ModuleSources } from "./modules";
import type { Callable, Properties, Realm } from "../language/realm";
import type { BoardName } from "../../config/setup";

/** What the interpreter needs of its board. */
export interface Host extends ModuleSources, Holders {
  /** Chooses the built-ins; a Pico by default. */
  board?: BoardName;
  /** Chooses what `Math.random` returns. */
  seed: number;
  /** Takes a printed line, as a string of bytes. */
  print(line: string): void;
}

export class Interpreter {
  /** The program's global object. */
  readonly realm: Realm;
  /** `on`, `emit` and the like, for an object that does not inherit them from the realm. */
  readonly events: Record<string, Callable>;
  readonly costs: Costs;
  private readonly printer: Printer;
  private readonly sandbox: Sandbox;
  private readonly tasks: Tasks;
  private readonly errors: Errors;
  private readonly emitter: Events;
  private readonly loader: Modules;

  constructor(host: Host) {
    const { board = "pico", isPin } = host;
    const isArm = !BOARDS[board].builtIns?.startsWith("esp");
    const sandbox = (this.sandbox = new Sandbox(BUILT_INS[board]));
    const realm = (this.realm = sandbox.realm);
    this.loader = new Modules(sandbox, host, BUILT_INS[board]);
    const costs = (this.costs = new Costs(BOARDS[board], host, sandbox, this.loader.cache));
    const { meter, ram } = costs;
    const tasks = (this.tasks = new Tasks(host.clock, this.recover.bind(this), costs.measure.bind(costs)));
    const events = (this.emitter = new Events(
      realm,
      (event) => tasks.queue(event),
      (code) => this.run(code, "listener"),
    ));
    this.events = events.createMethods();
    install(realm.Object.prototype, { ...this.events, clone, toString: defaultToString });
    const errors = (this.errors = new Errors(realm, { ...this.events, clone }));
    const printer = (this.printer = new Printer(realm, isPin, isArm));

    sandbox.setHooks(createHooks({ realm, tasks, errors, meter, isPin, isArm }), meter);
    sandbox.define({
      ...standardGlobals({ ...host, board, realm, tasks, errors, events, printer, ram }),
      ...this.loader.globals,
    });
    sandbox.completeGlobals();
  }

  /** The modules that `require` has taken from Storage. */
  get modules(): Map<string, unknown> {
    return this.loader.cache;
  }

  /** Whether any promise handlers or listeners are waiting to be called. */
  get hasEvents(): boolean {
    return this.tasks.hasEvents;
  }

  get isRunning(): boolean {
    return this.tasks.isRunning;
  }

  define(globals: Properties): void {
    this.sandbox.define(globals);
  }

  run(code: string, filename: string, inFlash = false): unknown {
    return this.perform(() => this.sandbox.run(code, filename, inFlash));
  }

  /** Runs one task, such as a timer's callback, and then the events and promise handlers that it has made ready. */
  perform<T>(task: () => T): T {
    return this.tasks.perform(() => {
      const result = task();
      this.sandbox.settle();
      return result;
    });
  }

  /** Calls the "init" handlers and `onInit`, as a board does after its boot code. */
  initialise(): void {
    this.perform(() => {
      this.emitter.emitNow(Reflect.get(this.realm, "E"), "init", []);
      const onInit: unknown = Reflect.get(this.realm, "onInit");
      if (typeof onInit === "function") onInit();
    });
  }

  /** The stack trace of this moment, with the columns of the code as it was given. */
  trace(): string {
    return this.sandbox.restoreColumns(here().stack!);
  }

  require(name: string): unknown {
    return this.loader.require(name);
  }

  /** Makes one of Node's arrays, plain objects or typed arrays the program's own, in place. */
  adopt<T>(value: T): T {
    return adopt(this.realm, value);
  }

  /** `event` runs at the end of this task, or of the next. */
  queue(event: () => void): void {
    this.tasks.queue(event);
  }

  emit(target: object, event: string, ...values: unknown[]): void {
    this.emitter.emit(target, event, values);
  }

  listens(target: object, event: string): boolean {
    return this.emitter.listens(target, event);
  }

  text(value: unknown): string {
    return toText(value);
  }

  result(value: unknown): string {
    return this.printer.result(value);
  }

  toJson(value: unknown): string {
    return this.printer.json(value);
  }

  /** As Storage.readJSON reads it: keys need no quotes. */
  parseJson(text: string): unknown {
    return readJson(this.realm, text, true);
  }

  /** What nothing has caught goes to the program's "uncaughtException" listeners, or else ends the run. */
  private recover(thrown: unknown): void {
    const process: unknown = Reflect.get(this.realm, "process");
    try {
      if (thrown instanceof Stop || !this.emitter.listens(process, "uncaughtException")) throw thrown;
      this.emitter.emitNow(process, "uncaughtException", [this.errors.caught(thrown)]);
    } catch (last) {
      throw failure(last, this.tasks.origins, (stack) => this.sandbox.restoreColumns(stack));
    }
  }
}
