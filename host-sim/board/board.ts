// A simulated Espruino board: how it starts, runs and starts again, on a virtual clock.
import { Stop } from "../language/stop";
import { BOOT_CODE, EARLY_BOOT_CODE, IMAGE, RESET_CODE } from "./boot-files";
import { Hardware } from "./hardware";
import { Runtime } from "./runtime";
import { portNames } from "./serial";
import { SerialLine } from "./serial-line";
import { snapshotOf } from "./snapshot";
import { Supply } from "./supply";
import type { ClockOptions } from "./clock";
import type { BoardName } from "../../config/setup";

/** What a restart is charged, so that a program which keeps restarting lets time pass. */
const RESTART = 10e6;
/** About how long a board takes from the end of its boot code to its first look at the timers. */
const STARTING = 500_000;

export class Board extends Hardware {
  /** Time is being let pass. */
  advancing = false;
  private readonly supply = new Supply(this, () => this.runtime.interpreter.isRunning);
  private runtime!: Runtime;
  /** What `reset()`, `load()` or `save()` has asked for. Espruino does it once the running code has finished. */
  private pendingRestart?: () => void;
  private restoreImage?: () => void;
  private justSaved = false;

  constructor(name: BoardName, options: ClockOptions = {}) {
    super(name, options);
    for (const port of portNames(this.profile))
      this.serialLines.set(port, new SerialLine(this.agenda, () => this.runtime.serial.ports.get(port)!));
    this.reset();
  }

  /** The program's global object. */
  get globals(): Record<string, unknown> {
    return this.runtime.interpreter.realm as unknown as Record<string, unknown>;
  }

  /** The modules that `require` has taken from Storage since the last reset. */
  get modules(): Map<string, unknown> {
    return this.runtime.interpreter.modules;
  }

  /** Forgets everything but Storage. */
  reset(): void {
    this.halt();
    this.runtime = new Runtime(this);
    const later = (restart: () => void): void => void (this.pendingRestart = restart);
    this.runtime.interpreter.define({
      reset: (clearFlash?: boolean) => later(() => this.softReset(clearFlash)),
      load: (file?: string) => later(() => (file === undefined ? this.boot() : this.loadFile(file))),
      save: () => {
        if (this.storage.files.has(BOOT_CODE)) throw new Error(`Cannot save: ${BOOT_CODE} file already exists`);
        if (this.justSaved) throw new Stop("save() starts the program again, which would save again without end");
        later(() => this.save());
      },
    });
    Object.assign(this.globals.E as object, {
      reboot: () => later(() => this.boot()),
      setBootCode: (code?: string, alwaysRun?: boolean) => {
        for (const file of [BOOT_CODE, RESET_CODE]) this.storage.erase(file);
        if (code) this.storage.write(alwaysRun ? RESET_CODE : BOOT_CODE, code);
      },
    });
  }

  /** Starts from Storage: with what `save()` kept, and the boot code. */
  boot(): void {
    const { files } = this.storage;
    if (this.restoreImage && files.has(IMAGE)) this.restoreImage();
    else this.reset();
    this.supply.during(() => {
      this.runFiles(EARLY_BOOT_CODE);
      const name = files.has(RESET_CODE) ? RESET_CODE : BOOT_CODE;
      this.start(files.get(name) ?? "", name);
    });
  }

  /** The supply goes, and comes back. */
  powerCycle(): void {
    this.halt();
    this.storage.isOff = false;
    this.clock.step(-this.clock.seconds);
    for (const part of this.onPowerUp) part();
    this.boot();
  }

  /** Runs code as a board does at power-up, with `onInit` and the "init" handlers after it. */
  start(code: string, filename: string): void {
    this.perform(() => {
      const { interpreter } = this.runtime;
      interpreter.run(code, filename, true);
      interpreter.initialise();
      // Timers that are due by now, such as one with no delay, go before the promises and events that are waiting.
      const until = this.clock.now + STARTING;
      for (let left = this.timers.count; left > 0 && interpreter.hasEvents; left--) this.timers.takeNext(until)?.run();
    });
  }

  run(code: string, filename = "console"): unknown {
    const result = this.perform(() => this.runtime.interpreter.run(code, filename));
    this.restartIfAsked();
    return result;
  }

  /** Lets time pass, and timers fire. */
  advance(milliseconds: number): void {
    const { agenda, clock, timers } = this;
    const until = clock.now + milliseconds * 1e6;
    this.advancing = true;
    try {
      for (;;) {
        agenda.catchUp();
        this.perform(() => undefined); // What was emitted from outside is heard now.
        if (this.restartIfAsked() && clock.now > until) break;
        const horizon = Math.min(agenda.nextTime, until);
        // What is due in time is run, even if the tasks before it have overrun.
        const timer = timers.takeNext(horizon);
        if (timer) this.perform(() => this.runtime.interpreter.costs.measure(timer.run, timer.isLate));
        else if (clock.now < until) clock.now = Math.max(clock.now, horizon);
        else break;
      }
    } finally {
      this.advancing = false;
    }
  }

  require(name: string): unknown {
    return this.runtime.interpreter.require(name);
  }

  private perform<T>(task: () => T): T | undefined {
    return this.supply.during(() => this.runtime.interpreter.perform(task));
  }

  private halt(): void {
    this.pendingRestart = undefined;
    this.timers.clear();
    this.watches.clear();
    this.pins.reset();
  }

  private restartIfAsked(): boolean {
    const { interpreter } = this.runtime;
    const restart = this.pendingRestart;
    if (!restart) return false;
    this.supply.during(() => {
      interpreter.perform(() => interpreter.emit(this.globals.E as object, "kill"));
      this.pendingRestart = undefined;
      this.clock.now += RESTART;
      restart();
    });
    return true;
  }

  private softReset(clearFlash?: boolean): void {
    if (clearFlash) for (const file of [IMAGE, BOOT_CODE, RESET_CODE]) this.storage.erase(file);
    this.reset();
    this.runFiles([...EARLY_BOOT_CODE, RESET_CODE]);
    this.runtime.interpreter.initialise();
  }

  /** The file runs after a reset, and so too late for `onInit` and the "init" handlers. */
  private loadFile(file: string): void {
    this.softReset();
    this.globals.__FILE__ = file;
    this.runFiles([file]);
  }

  private runFiles(names: string[]): void {
    const { files } = this.storage;
    for (const name of names) if (files.has(name)) this.runtime.interpreter.run(files.get(name)!, name, true);
  }

  private save(): void {
    const { runtime } = this;
    const parts = [snapshotOf(this.globals), this.pins.snapshot(), this.timers.snapshot(), this.watches.snapshot()];
    this.restoreImage = () => {
      this.halt();
      this.runtime = runtime;
      for (const restore of parts) restore();
    };
    this.storage.write(IMAGE, "kept by the simulator");
    this.justSaved = true;
    try {
      this.boot();
    } finally {
      this.justSaved = false;
    }
  }
}
