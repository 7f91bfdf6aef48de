// setWatch. An edge is timed as it happens, and its callback runs once the board is idle.
import { callable } from "./timers";
import type { Agenda } from "./agenda";
import type { Machine } from "./machine";
import type { Pins, Wire } from "./pins";

interface Options {
  repeat?: unknown;
  edge?: unknown;
  debounce?: unknown;
  data?: unknown;
}

/** What a watch on one of the board's own buttons has, unless it says otherwise. */
const BUTTON_DEFAULTS = { edge: 1, debounce: 25 };
const EDGES: Record<string, number | undefined> = { rising: 1, falling: -1, both: 0 };

function edgeOf(edge: unknown): number {
  const sign =
    typeof edge === "number" || typeof edge === "boolean" ? Math.sign(Number(edge) | 0) : EDGES[String(edge)];
  if (typeof sign !== "number")
    throw new TypeError("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
  return sign;
}

interface Watch {
  wire: Wire;
  callback: unknown;
  /** Starts listening afresh, and returns the listener. */
  listen(): () => void;
}

export class Watches {
  private readonly watches = new Map<number, Watch & { listener: () => void }>();
  private lastId = 0;

  constructor(
    private readonly pins: Pins,
    private readonly agenda: Agenda,
  ) {}

  /** What the watches keep in RAM. */
  get callbacks(): unknown[] {
    return [...this.watches.values()].map(({ callback }) => callback);
  }

  clear(): void {
    for (const id of [...this.watches.keys()]) this.remove(id);
    this.lastId = 0;
  }

  /** Returns the function that brings these watches back. */
  snapshot(): () => void {
    const [kept, lastId] = [[...this.watches], this.lastId];
    return () => {
      for (const [id, watch] of kept) this.add(id, watch);
      this.lastId = lastId;
    };
  }

  globals(machine: Machine): Record<string, unknown> {
    return {
      setWatch: (callback: unknown, pin: unknown, options?: unknown) =>
        this.setWatch(machine, callback, pin, typeof options === "object" && options ? options : { repeat: options }),
      clearWatch: (...ids: (number | undefined)[]) => {
        if (ids.length === 0) return this.clear();
        if (ids[0] === undefined) throw new Error("clearWatch(undefined) not allowed. Use clearWatch() instead");
        if (!this.watches.has(ids[0])) throw new Error(`Unknown Watch ${ids[0]}`);
        this.remove(ids[0]);
      },
    };
  }

  private setWatch(machine: Machine, callback: unknown, pin: unknown, options: Options): number | undefined {
    const { clock, gpio, interpreter, profile, timers } = machine;
    const wire = gpio.wireOf(pin);
    if (!wire) throw new Error("Invalid pin");
    const refusal = profile.unfit?.watch?.[wire.name];
    if (refusal) return void machine.print(`WARNING: Unable to set watch: ${wire.name} ${refusal}`);
    const rival = profile.quirks.sharedWatches && this.rivalOf(wire);
    if (rival)
      return void machine.print(
        `WARNING: Unable to set watch on ${wire.name}: ${rival.name} has one, and pins with the same number share it`,
      );
    const defaults = this.pins.buttons.includes(wire) ? BUTTON_DEFAULTS : { edge: 0, debounce: 0 };
    const edge = edgeOf(options.edge ?? defaults.edge);
    // A test that gives clean edges need not wait for a debounce that its program never asked for.
    const debounce = (): number =>
      Math.max(Number(options.debounce ?? (wire.isClean ? 0 : defaults.debounce)) * 1e6 || 0, 0);
    const call = callable(callback, machine.evaluate);
    const dataWire = gpio.wireOf(options.data);
    const id = ++this.lastId;

    const listen = (): (() => void) => {
      let lastTime: number | undefined;
      const listener = this.onChange(wire, debounce, (state, at) => {
        const time = clock.seconds - (clock.now - at) / 1e9;
        const event = { state, lastTime, time, pin: gpio.pinOf(wire), ...(dataWire && { data: dataWire.value }) };
        // An edge of the other kind counts as the last one, too.
        lastTime = time;
        if (edge === (state ? -1 : 1)) return;
        timers.queue(() => {
          if (this.watches.get(id)?.listener !== listener) return;
          try {
            call(interpreter.adopt(event));
          } finally {
            if (!options.repeat && this.watches.get(id)?.listener === listener) this.remove(id);
          }
        }, this.agenda.now);
      });
      return listener;
    };
    wire.read();
    if (profile.quirks.watchPullsUp) wire.makePulledUpInput();
    this.add(id, { wire, callback, listen });
    return id;
  }

  /** A listener that reports each new level which has lasted for `debounce`, with the time that it began. */
  private onChange(wire: Wire, debounce: () => number, report: (level: boolean, at: number) => void): () => void {
    let latest = { level: wire.value, at: 0 };
    let settled = latest.level;
    return () => {
      if (wire.value === latest.level) return;
      const change = (latest = { level: wire.value, at: this.agenda.now });
      const settle = (): void => {
        if (latest === change && change.level !== settled) report((settled = change.level), change.at);
      };
      const wait = debounce();
      if (wait) this.agenda.add(change.at + wait, settle);
      else settle();
    };
  }

  /** Another watched pin of the same number. */
  private rivalOf(wire: Wire): Wire | undefined {
    return [...this.watches.values()]
      .map((watch) => watch.wire)
      .find((other) => other !== wire && other.name.slice(1) === wire.name.slice(1));
  }

  private add(id: number, watch: Watch): void {
    const listener = watch.listen();
    watch.wire.listeners.push(listener);
    this.watches.set(id, { ...watch, listener });
  }

  private remove(id: number): void {
    const { wire, listener } = this.watches.get(id)!;
    wire.listeners.splice(wire.listeners.indexOf(listener), 1);
    this.watches.delete(id);
  }
}
