// A simulated Espruino board: the interpreter's globals on a virtual clock.
import { BOARDS } from "../../config/boards";
import { Clock } from "./clock";
import { createGpio } from "./gpio";
import { i2cGlobals } from "./i2c";
import { Interpreter } from "./interpreter";
import { Pins } from "./pins";
import { spiGlobals } from "./spi";
import { Storage } from "./storage";
import { Timers } from "./timers";
import type { ClockOptions } from "./clock";
import type { Gpio } from "./gpio";
import type { Wire } from "./pins";
import type { BoardName } from "../../config/setup";
import type { I2cBus } from "../display/i2c-bus";

/** The names that a Pico gives to its on-board parts. */
const PICO_ALIASES = { LED: "B2", LED1: "B2", LED2: "B12", BTN: "C13", BTN1: "C13" };

export class Board {
  readonly clock: Clock;
  readonly pins: Pins;
  readonly timers: Timers;
  readonly storage: Storage;
  /** The I2C buses that have devices, by their clock wire. */
  readonly i2cBuses = new Map<Wire, I2cBus>();
  /** Every module that has been taken from Storage, even if it has been dropped since. */
  readonly everLoaded = new Set<string>();
  /** Takes each line that the program prints, as a string of bytes. */
  onPrint: (line: string) => void = () => undefined;
  private interpreter!: Interpreter;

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
    return this.interpreter.realm as unknown as Record<string, unknown>;
  }

  /** The modules that `require` has taken from Storage since the last reset. */
  get modules(): Map<string, unknown> {
    return this.interpreter.modules;
  }

  /** Forgets everything but Storage. */
  reset(): void {
    this.timers.clear();
    this.pins.reset();
    const gpio = createGpio(this.clock, this.pins);
    this.interpreter = new Interpreter({
      clock: this.clock,
      seed: this.options.seed ?? 0,
      print: (line) => this.onPrint(line),
      isPin: gpio.isPin,
      library: (name) => (name === "Storage" ? this.storage.library : undefined),
      moduleCode: (name) => this.moduleCode(name),
    });
    this.interpreter.define(this.createGlobals(gpio));
  }

  /** Resets, and runs the boot code in Storage. */
  boot(): void {
    this.reset();
    this.start(this.storage.files.get(".bootcde") ?? "", ".bootcde");
  }

  /** Runs code as a board does at power-up, with `onInit` and the "init" handlers after it. */
  start(code: string, filename: string): void {
    this.run(code, filename);
    this.interpreter.initialise();
  }

  run(code: string, filename = "console"): unknown {
    return this.interpreter.run(code, filename);
  }

  /** Lets time pass, and timers fire. */
  advance(milliseconds: number): void {
    const until = this.clock.now + milliseconds * 1e6;
    for (let callback; this.clock.now <= until && (callback = this.timers.takeNext(until));)
      this.interpreter.perform(callback);
    this.clock.now = Math.max(this.clock.now, until);
  }

  require(name: string): unknown {
    return this.interpreter.require(name);
  }

  private moduleCode(name: string): string | undefined {
    const code = this.storage.files.get(name);
    if (code !== undefined) this.everLoaded.add(name);
    return code;
  }

  private createGlobals(gpio: Gpio): Record<string, unknown> {
    const { clock } = this;
    const aliases =
      this.name === "pico" ? Object.entries(PICO_ALIASES).map(([alias, pin]) => [alias, gpio.globals[pin]]) : [];
    return {
      ...gpio.globals,
      ...Object.fromEntries(aliases),
      ...i2cGlobals({ clock, gpio, busOn: (scl) => this.i2cBuses.get(scl), slowToNoticeNack: this.name !== "esp32" }),
      ...spiGlobals(clock, gpio),
      ...this.timers.globals(gpio, (code) => this.run(code)),
      process: { version: "2v29", env: { VERSION: "2v29", BOARD: `${BOARDS[this.name].id}_SIMULATED` } },
    };
  }
}
