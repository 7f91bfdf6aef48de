// An interpreter with the board's peripherals in it. It lasts from one reset to the next.
import { builtInObjects } from "../cost/members";
import { install, isObject } from "../language/realm";
import { networkLibraries } from "../network/libraries";
import { analogGlobals } from "./analog";
import { createGpio } from "./gpio";
import { i2cGlobals } from "./i2c";
import { Interpreter } from "./interpreter";
import { oneWireGlobals } from "./one-wire";
import { SerialPorts } from "./serial";
import { spiGlobals } from "./spi";
import { storageLibrary } from "./storage-library";
import { systemGlobals } from "./system";
import type { Holding } from "../cost/blocks";
import type { Hardware } from "./hardware";
import type { Machine } from "./machine";

/** The `on` that each stand-in has from the simulator, unlike one that it came with. */
const eventsLent = new WeakMap<object, unknown>();

/** A watch is an object with its pin, its callback, and about four more properties. */
const watchHolding = (callback: unknown): Holding => ({ blocks: 15, values: () => [callback] });

export class Runtime {
  readonly interpreter: Interpreter;
  readonly serial: SerialPorts;
  private readonly usedStandIns = new Set<string>();
  private readonly libraries: Map<string, object>;

  constructor(private readonly hardware: Hardware) {
    const { profile, clock, timers, i2cBuses, oneWireDevices, wiresOfBus, standIns } = hardware;
    const gpio = createGpio(clock, hardware.pins, hardware.agenda);
    const print = (line: string): void => this.serial.print(line);
    const interpreter = (this.interpreter = new Interpreter({
      board: hardware.name,
      clock,
      seed: hardware.options.seed ?? 0,
      print,
      isPin: gpio.isPin,
      ledger: hardware.ledger,
      isSetUp: (port) => wiresOfBus.has(port),
      isStored: (text) => [...hardware.storage.files.values()].some((file) => file.endsWith(text)),
      callbacks: () => ({ timers: timers.holdings, watches: hardware.watches.callbacks.map(watchHolding) }),
      library: (name) => (standIns.has(name) ? this.standIn(name) : this.libraries.get(name)),
      moduleCode: (name) => this.moduleCode(name),
      loaded: (name, exports) => hardware.onModuleLoaded.forEach((observe) => observe(name, exports)),
    }));
    hardware.trace = () => interpreter.trace();
    hardware.ledger.countRam = () => interpreter.costs.ram.count().used;
    hardware.stackInUse = () => interpreter.costs.meter.depth;
    hardware.result = (value) => interpreter.result(value);
    const evaluate = (code: string): unknown => interpreter.run(code, "eval");
    const machine: Machine = {
      profile,
      clock,
      timers,
      gpio,
      interpreter,
      i2cBuses,
      oneWireDevices,
      wiresOfBus,
      print,
      evaluate,
    };

    this.serial = new SerialPorts(machine, hardware.serialLines, (line) => hardware.onPrint(line));
    this.libraries = new Map(
      Object.entries({
        Storage: storageLibrary(machine, hardware.storage),
        ...networkLibraries(machine, hardware.network),
      }),
    );
    for (const library of this.libraries.values()) builtInObjects.add(library);
    interpreter.define({
      ...gpio.globals,
      ...analogGlobals(machine),
      ...i2cGlobals(machine),
      ...spiGlobals(machine),
      ...oneWireGlobals(machine),
      ...this.serial.globals,
      ...timers.globals(evaluate),
      ...hardware.watches.globals(machine),
      ...systemGlobals(machine, [...this.libraries.keys()]),
    });
    Object.assign(Reflect.get(interpreter.realm, "E") as object, {
      getConsole: () => this.serial.console,
      setConsole: (port: string | { setConsole(): void } | null) => {
        if (typeof port === "object" && port) port.setConsole();
        else this.serial.console = port ?? null;
      },
    });
  }

  /** A stand-in is a module's code, or its exports. Those get `on` and `emit`, and lose their listeners at a reset. */
  private standIn(name: string): unknown {
    const { interpreter, usedStandIns } = this;
    const given = this.hardware.standIns.get(name);
    if (typeof given === "string") {
      Reflect.get(interpreter.realm, "Modules").addCached(name, given);
      return interpreter.modules.get(name);
    }
    if (isObject(given) && Object.isExtensible(given) && !usedStandIns.has(name)) {
      usedStandIns.add(name);
      if (!("on" in given) || given.on === eventsLent.get(given)) {
        install(given, interpreter.events);
        eventsLent.set(given, given.on);
        interpreter.events.removeAllListeners.call(given);
      }
    }
    return given;
  }

  private moduleCode(name: string): string | undefined {
    return this.hardware.storage.files.get(name) ?? this.hardware.lend?.(name);
  }
}
