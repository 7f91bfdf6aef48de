// What a board has used since the simulation began, through every restart.
import type { Storage } from "../board/storage";

export interface TaskUsage {
  /** The line of the user's function, or the name of one of the driver's own tasks. */
  at: string;
  count: number;
  longestMs: number;
}

/** Storage is in bytes, and RAM in blocks. It is live: each part is worked out when it is read. */
export interface Usage {
  readonly storage: { used: number; total: number };
  readonly ram: { used: number; peak: number; total: number };
  /** The longest first. */
  readonly tasks: TaskUsage[];
}

/** Where a function begins, in the code that the board runs. Lines count from 1, and columns from 0. */
export interface FunctionPlace {
  file: string;
  line: number;
  column: number;
}

interface Tally {
  /** Those of the task's first functions. */
  places: string[];
  count: number;
  longest: number;
  /** How often it was an interval's, and began over half a period late. */
  late: number;
}

const NEARLY_FULL = 0.9;
/** An interval keeps missing its time if it does so this often, and for this part of its calls. */
const OFTEN_LATE = 3;
const PART_LATE = 0.01;

export class Ledger {
  /**
   * By file, what to call a task that starts with a function there, if not its file and line.
   * With no answer, the next function that the task calls is tried.
   */
  readonly namers = new Map<string, (place: FunctionPlace) => string | undefined>();
  /** Counts the blocks in use now. */
  countRam = (): number => 0;
  readonly usage: Usage;
  private peak = 0;
  private readonly tallies = new Map<string, Tally>();

  constructor(storage: Storage, blocks: number) {
    const live = (get: () => unknown): PropertyDescriptor => ({ get, enumerable: true });
    this.usage = Object.defineProperties({} as Usage, {
      storage: live(() => ({ used: storage.used, total: storage.capacity })),
      ram: live(() => ({ used: this.countRam(), peak: this.peak, total: blocks })),
      tasks: live(() =>
        this.named.map(({ at, count, longest }) => ({ at, count, longestMs: Math.round(longest / 1e4) / 100 })),
      ),
    });
  }

  /** What a person should hear of, even without asking. */
  get warnings(): string[] {
    const { storage, ram, tasks } = this.usage;
    const late = this.named.filter(
      ({ at, count, late }) => /:\d+$/.test(at) && late >= Math.max(OFTEN_LATE, PART_LATE * count),
    );
    return [
      ram.peak > NEARLY_FULL * ram.total &&
        `RAM ${ram.peak > ram.total ? "has run out" : "is nearly full"}: ${ram.peak} of ${ram.total} blocks`,
      storage.used > NEARLY_FULL * storage.total && `Storage is nearly full: ${storage.used} of ${storage.total} bytes`,
      ...late.map(
        ({ at, count, late }) =>
          `the interval at ${at} was late ${late} times in ${count}. The longest task is ${tasks[0].at}, with ${tasks[0].longestMs} ms`,
      ),
    ].filter((warning) => warning !== false);
  }

  noteRam(used: number): void {
    this.peak = Math.max(this.peak, used);
  }

  /** Returns whether the task is new, or has done much more than before. */
  noteTask(places: string[], nanoseconds: number, isLate: boolean): boolean {
    const key = places.join();
    const tally = this.tallies.get(key) ?? { places, count: 0, longest: 0, late: 0 };
    if (tally.count++ === 0) this.tallies.set(key, tally);
    const isNews = nanoseconds > 1.1 * tally.longest;
    tally.longest = Math.max(tally.longest, nanoseconds);
    tally.late += Number(isLate);
    return isNews;
  }

  private nameOf(place: FunctionPlace): string | undefined {
    const namer = this.namers.get(place.file);
    return namer ? namer(place) : `${place.file}:${place.line}`;
  }

  private get named(): (Tally & { at: string })[] {
    const named = new Map<string, Tally & { at: string }>();
    for (const { places, count, longest, late } of this.tallies.values()) {
      const located = places.map(parsePlace);
      const at = located.map((place) => this.nameOf(place)).find(Boolean) ?? located[0].file;
      const sum = named.get(at) ?? { count: 0, longest: 0, late: 0 };
      named.set(at, {
        at,
        places,
        count: sum.count + count,
        longest: Math.max(sum.longest, longest),
        late: sum.late + late,
      });
    }
    return [...named.values()].sort((a, b) => b.longest - a.longest);
  }
}

function parsePlace(place: string): FunctionPlace {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/s.exec(place)!;
  return { file, line: Number(line), column: Number(column) };
}
