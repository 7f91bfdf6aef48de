// Map and Set, on arrays: finding a key takes longer the more there are.
import { iterable, toList } from "./iteration";
import type { Items, Stepper } from "./iteration";

type Visit = (value: unknown, key: unknown, collection: unknown) => void;

export class global_Map {
  size = 0;
  private keyList: unknown[] = [];
  private valueList: unknown[] = [];
  /** Each entry's place in the order of all additions, so that an iterator is not misled by a deletion. */
  private serials: number[] = [];
  private additions = 0;

  constructor(entries?: Items) {
    if (entries) (toList(entries) as unknown[][]).forEach((entry) => this.set(entry[0], entry[1]));
  }

  private find(key: unknown): number {
    return key === key ? this.keyList.indexOf(key) : this.keyList.findIndex((other) => other !== other);
  }

  private walk(pick: (at: number) => unknown): Stepper {
    let at = 0;
    let seen = -1;
    return iterable({
      next: () => {
        while (at > 0 && !(this.serials[at - 1] <= seen)) at--;
        if (at >= this.size) return { done: true };
        seen = this.serials[at];
        return { value: pick(at++), done: false };
      },
    });
  }

  has(key: unknown): boolean {
    return this.find(key) >= 0;
  }

  get(key: unknown): unknown {
    const at = this.find(key);
    return at < 0 ? undefined : this.valueList[at];
  }

  set(key: unknown, value: unknown): this {
    let at = this.find(key);
    if (at < 0) {
      at = this.size++;
      this.keyList.push(key);
      this.serials.push(this.additions++);
    }
    this.valueList[at] = value;
    return this;
  }

  delete(key: unknown): boolean {
    const at = this.find(key);
    if (at < 0) return false;
    [this.keyList, this.valueList, this.serials].forEach((list) => list.splice(at, 1));
    this.size--;
    return true;
  }

  clear(): void {
    this.keyList = [];
    this.valueList = [];
    this.serials = [];
    this.size = 0;
  }

  keys(): Stepper {
    return this.walk((at) => this.keyList[at]);
  }

  values(): Stepper {
    return this.walk((at) => this.valueList[at]);
  }

  entries(): Stepper {
    return this.walk((at) => [this.keyList[at], this.valueList[at]]);
  }

  forEach(visit: Visit, self?: unknown): void {
    const visits = this.walk((at) => visit.call(self, this.valueList[at], this.keyList[at], this));
    while (!visits.next().done);
  }

  $$iterator(): Stepper {
    return this.entries();
  }
}

export class global_Set {
  size = 0;
  private map = new global_Map();

  constructor(values?: Items) {
    if (values) toList(values).forEach((value) => this.add(value));
  }

  add(value: unknown): this {
    this.size = this.map.set(value, value).size;
    return this;
  }

  has(value: unknown): boolean {
    return this.map.has(value);
  }

  delete(value: unknown): boolean {
    return this.map.delete(value) && this.size-- > 0;
  }

  clear(): void {
    this.map.clear();
    this.size = 0;
  }

  keys(): Stepper {
    return this.map.keys();
  }

  values(): Stepper {
    return this.map.keys();
  }

  entries(): Stepper {
    return this.map.entries();
  }

  forEach(visit: Visit, self?: unknown): void {
    this.map.forEach((value) => visit.call(self, value, value, this));
  }

  $$iterator(): Stepper {
    return this.map.keys();
  }
}
