// A simulated Espruino board: the interpreter's globals on a virtual clock.
import { format } from "node:util";
import { BOARDS } from "../../config/boards";
import { Clock, seededRandom } from "./clock";
import { createGpio } from "./gpio";
import { i2cGlobals } from "./i2c";
import { Pins } from "./pins";
import { LOOP_GUARD, Sandbox, guardLoops } from "./sandbox";
import { spiGlobals } from "./spi";
import { Storage } from "./storage";
import { Timers } from "./timers";
import { utilityGlobals } from "./utilities";
import type { ClockOptions } from "./clock";
import type { Wire } from "./pins";
import type { BoardName } from "../../config/setup";
import type { I2cBus } from "../display/i2c-bus";

const GET_TIME = 37_000;
const LOOP_TURN = 50_000;
/** A loop is taken to be endless once its task has held the board for this long, or made this many turns. */
const LONGEST_TASK = 30e9;
const MOST_TURNS = 20_000_000;

/** The names that a Pico gives to its on-board parts. */
const PICO_ALIASES = { LED: "B2", LED1: "B2", LED2: "B12", BTN: "C13", BTN1: "C13" };

export class Board {
  readonly clock: Clock;
  readonly pins: Pins;
  readonly timers: Timers;
  readonly storage: Storage;
  /** The I2C buses that have devices, by their clock wire. */
  readonly i2cBuses = new Map<Wire, I2cBus>();
  /** The modules that `require` has taken from Storage since the last reset. */
  readonly modules = new Map<string, unknown>();
  /** Every module that has been taken from Storage, even if it has been dropped since. */
  readonly everLoaded = new Set<string>();
  /** Takes each line that the program prints, as a string of bytes. */
  onPrint: (line: string) => void = () => undefined;
  private sandbox!: Sandbox;
  private initHandlers: (() => void)[] = [];
  private task = { since: 0, turns: 0 };

  constructor(
    readonly name: BoardName,
    private readonly options: ClockOptions = {},
  ) {
    this.clock = new Clock({ coarseClock: name === "pico", ...options });
    this.pins = new Pins(BOARDS[name].pins);
    this.timers = new Timers(this.clock);
    this.storage = new Storage(BOARDS[name].storageBytes);
    this.reset();
  }

  /** The program's global object. */
  get globals(): Record<string, unknown> {
    return this.sandbox.realm as unknown as Record<string, unknown>;
  }

  /** Forgets everything but Storage. */
  reset(): void {
    this.timers.clear();
    this.pins.reset();
    this.modules.clear();
    this.initHandlers = [];
    this.sandbox = new Sandbox();
    this.sandbox.define(this.createGlobals());
  }

  /** Resets, and runs the boot code in Storage. */
  boot(): void {
    this.reset();
    this.start(this.storage.files.get(".bootcde") ?? "", ".bootcde");
  }

  /** Runs code as a board does at power-up, with `onInit` and the "init" handlers after it. */
  start(code: string, filename: string): void {
    this.run(code, filename);
    this.perform(() =>
      [...this.initHandlers, this.globals.onInit].forEach((handler) => typeof handler === "function" && handler()),
    );
  }

  run(code: string, filename = "console"): unknown {
    return this.perform(() => this.sandbox.run(guardLoops(code), filename));
  }

  /** Lets time pass, and timers fire. */
  advance(milliseconds: number): void {
    const until = this.clock.now + milliseconds * 1e6;
    for (let callback; this.clock.now <= until && (callback = this.timers.takeNext(until));) this.perform(callback);
    this.clock.now = Math.max(this.clock.now, until);
  }

  require(name: string): unknown {
    if (name === "Storage") return this.storage.library;
    if (!this.modules.has(name)) {
      const code = this.storage.files.get(name);
      if (code === undefined) throw new Error(`Module ${name} not found`);
      this.everLoaded.add(name);
      this.modules.set(name, this.sandbox.runModule(code, name));
    }
    return this.modules.get(name);
  }

  private perform<T>(task: () => T): T {
    this.task = { since: this.clock.now, turns: 0 };
    const result = task();
    this.sandbox.settle();
    return result;
  }

  private turn(): void {
    this.clock.work(LOOP_TURN);
    if (this.clock.now - this.task.since > LONGEST_TASK || ++this.task.turns > MOST_TURNS) {
      throw new Error("endless loop: the program never gives the board back. Repeat work with setInterval");
    }
  }

  private createGlobals(): Record<string, unknown> {
    const { clock, sandbox } = this;
    const gpio = createGpio(clock, this.pins);
    const utilities = utilityGlobals(clock, sandbox.realm);
    const print = (...values: unknown[]): void =>
      this.onPrint(
        values
          .map((value) => (typeof value === "object" && !gpio.isPin(value) ? format(value) : String(value)))
          .join(" "),
      );
    const load = (name: string): unknown => this.require(name);
    const now = (): number => (clock.call(GET_TIME), clock.seconds);
    Object.assign(utilities.E, {
      on: (event: string, handler: () => void) => void (event === "init" && this.initHandlers.push(handler)),
    });
    sandbox.realm.Math.random = seededRandom(this.options.seed ?? 0);
    const aliases =
      this.name === "pico" ? Object.entries(PICO_ALIASES).map(([alias, pin]) => [alias, gpio.globals[pin]]) : [];

    return {
      ...gpio.globals,
      ...Object.fromEntries(aliases),
      ...utilities,
      ...i2cGlobals({ clock, gpio, busOn: (scl) => this.i2cBuses.get(scl), slowToNoticeNack: this.name !== "esp32" }),
      ...spiGlobals(clock, gpio),
      ...this.timers.globals(gpio, (code) => this.run(code)),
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
        getCached: () => [...this.modules.keys()],
        removeCached: (name: string) => void this.modules.delete(name),
      },
      process: { version: "2v29", env: { VERSION: "2v29", BOARD: `${BOARDS[this.name].id}_SIMULATED` } },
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
