// Keeps watch on a program's RAM. A count takes long, so the next is due only when what is free could have run out.
import { withLongStacks } from "../language/origins";
import { Stop } from "../language/stop";
import { blocksOfString } from "./blocks";
import { Census } from "./census";
import type { Holding } from "./blocks";
import type { Layout } from "./census";

export interface Roots {
  /** The program's global variables. */
  globals: [string, unknown][];
  /** The cached modules, by name. */
  modules: Iterable<[string, unknown]>;
  /** Timers and the like, by what to call them. */
  others: Record<string, Holding[]>;
}

/** What a board that runs a stored program has in use for itself. */
const IDLE = 40;
const HOLDERS_NAMED = 3;
/** In nanoseconds of the interpreter's work: the least and the most between two counts. */
const SHORTEST_GAP = 1e6;
const LONGEST_GAP = 5e9;
/** How long a count that is due waits for a line that makes something longer. */
const PATIENCE = 20e6;
/** No loop fills a block in less time. */
const FILLING = 40e3;

export class Ram {
  /** The interpreter's work so far. */
  work = 0;
  overdueAt = 0;
  /** How many global variables there were at the last count. */
  globals = 0;
  /** The scopes of the functions that are running. */
  readonly running: Holding[] = [];
  private dueAt = 0;
  private last = { work: 0, used: 0, gap: 0 };

  constructor(
    private readonly layout: Layout,
    private readonly roots: () => Roots,
    private readonly onCount: (used: number) => void,
  ) {}

  /** The blocks in use, with `fresh` beside what the program can reach. */
  count(fresh?: unknown): { used: number; holders: [string, number][] } {
    const census = new Census(this.layout);
    const { globals, modules, others } = this.roots();
    this.globals = globals.length;
    const held = (list: Holding[]): number => list.reduce((sum, each) => sum + census.held(each), 0);
    // What has a name of its own is counted under that, even if a module or an earlier variable leads to it.
    const names = new Map<unknown, string>();
    for (const [name, value] of globals) if (Object(value) === value && !names.has(value)) names.set(value, name);
    for (const value of names.keys()) census.reserve(value);
    const holders: [string, number][] = [
      ...[...modules].map(([name, exports]): [string, number] => [`module ${name}`, census.own(name, exports)]),
      ...globals.map(([name, value]): [string, number] => [name, census.own(name, value, names.get(value) === name)]),
      ...Object.entries(others).map(([name, list]): [string, number] => [name, held(list)]),
      ["local variables", held(this.running)],
      ["the new value", census.held({ blocks: 0, values: () => [fresh] })],
    ];
    const used = holders.reduce((sum, [, blocks]) => sum + blocks, IDLE);
    this.onCount(used);
    return { used, holders };
  }

  sizeOf(value: unknown): number {
    return Math.max(new Census(this.layout).held({ blocks: 0, values: () => [value] }), 1);
  }

  /** Counts, and stops a program that has run out. */
  check(fresh?: unknown): void {
    const { used, holders } = this.count(fresh);
    const free = this.layout.blocks - used;
    const since = this.work - this.last.work;
    const halfFullIn = used > this.last.used ? (since * free) / 2 / (used - this.last.used) : Infinity;
    const gap = Math.max(Math.min(this.last.gap + since / 2, halfFullIn, LONGEST_GAP), SHORTEST_GAP);
    this.last = { work: this.work, used, gap };
    this.dueAt = this.work + gap;
    this.beginTask();
    if (free >= 0) return;
    const largest = holders.sort(([, a], [, b]) => b - a).slice(0, HOLDERS_NAMED);
    const list = largest.flatMap(([name, blocks]) => (blocks ? `${name} (${blocks})` : [])).join(", ");
    const message = `out of memory: this needs ${used} blocks of RAM, and the board has ${this.layout.blocks}. Most are held by ${list}`;
    throw withLongStacks(() => new Stop(message));
  }

  /** Counts between two tasks, where no line can be blamed. If RAM has run out, the next statement finds that. */
  look(): void {
    if (this.count().used > this.layout.blocks) this.dueAt = -Infinity;
  }

  /** A task begins. It may fill what is free before the next count would be due. */
  beginTask(): void {
    const filled = this.work + FILLING * (this.layout.blocks - this.last.used);
    this.overdueAt = Math.min(this.dueAt + PATIENCE, Math.max(filled, this.work + SHORTEST_GAP));
  }

  /** Something has been made longer. */
  grew(): void {
    if (this.work >= this.dueAt) this.check();
  }

  /** A built-in has given `value`, which may be large. */
  made(value: unknown): void {
    const length = ArrayBuffer.isView(value) ? value.byteLength : typeof value === "string" ? value.length : 0;
    const blocks = Array.isArray(value) ? value.length : blocksOfString(length);
    if (blocks > (this.layout.blocks - this.last.used) / 8) this.check(value);
  }
}
