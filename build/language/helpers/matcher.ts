// Matches the regular expressions that Espruino's own engine cannot. The build compiles each into instructions.

export const enum Op {
  /** A set of bytes as 32-bit masks, then the least and the most of them to take. A most of -1 is no limit. */
  Take,
  /** Goes on at the first offset, and at the second if that fails. */
  Fork,
  Jump,
  /** Notes the position in a slot. Group n has slots 2n and 2n + 1. */
  Mark,
  /** Empties the slots from the first up to the second. */
  Forget,
  /** Fails if nothing was taken since a slot was marked. */
  Progress,
  /** Instructions that must match here or must not; and, to look behind, the most bytes that they take. */
  Look,
  /** The text of a group again. */
  Again,
  Start,
  End,
}
export type Instruction = [Op, ...unknown[]];
type Slots = (number | undefined)[];

/** Returns the slots of a match that starts at `at`, with its end in slot 1. It backtracks without recursion. */
function execute(code: Instruction[], text: string, at: number, slots: Slots, end?: number): Slots | undefined {
  // Each is a place in the code, the last and the first position to try it from, and the slots.
  const retries: [number, number, number, Slots][] = [];
  let next = 0;
  for (;;) {
    const step = code[next++] as number[];
    let holds = true;
    if (!step) {
      holds = end === undefined || at === end;
      if (holds) return marked(slots, 1, at);
    } else if (step[0] === Op.Take) {
      const masks = step[1] as unknown as number[];
      const least = at + step[2];
      const limit = step[3] < 0 ? text.length : Math.min(text.length, at + step[3]);
      for (let byte; at < limit && (masks[(byte = text.charCodeAt(at)) >> 5] >> (byte & 31)) & 1;) at++;
      holds = at >= least;
      if (at > least) retries.push([next, at - 1, least, slots]);
    } else if (step[0] === Op.Fork) {
      retries.push([next + step[2], at, at, slots]);
      next += step[1];
    } else if (step[0] === Op.Jump) next += step[1];
    else if (step[0] === Op.Mark) slots = marked(slots, step[1], at);
    else if (step[0] === Op.Start) holds = at === 0;
    else if (step[0] === Op.End) holds = at === text.length;
    else if (step[0] === Op.Progress) holds = slots[step[1]] !== at;
    else if (step[0] === Op.Forget) for (let slot = step[1]; slot < step[2]; slot++) slots = marked(slots, slot);
    else if (step[0] === Op.Look) {
      const inner = step[1] as unknown as Instruction[];
      let found: Slots | undefined;
      for (let from = Math.max(0, at - (step[3] || 0)); !found && from <= at; from++)
        found = execute(inner, text, from, slots, step[3] === undefined ? undefined : at);
      holds = !found === !step[2];
      slots = found || slots;
    } else {
      const wanted = captured(text, slots, step[1]) || "";
      const found = text.substr(at, wanted.length);
      holds = step[2] ? found.toLowerCase() === wanted.toLowerCase() : found === wanted;
      at += wanted.length;
    }
    if (!holds) {
      const retry = retries.pop();
      if (!retry) return undefined;
      next = retry[0];
      at = retry[1];
      slots = retry[3];
      if (retry[1]-- > retry[2]) retries.push(retry);
    }
  }
}

function marked(slots: Slots, slot: number, at?: number): Slots {
  const copy = slots.slice();
  copy[slot] = at;
  return copy;
}

function captured(text: string, slots: Slots, group: number): string | undefined {
  return slots[2 * group + 1] === undefined ? undefined : text.substring(slots[2 * group]!, slots[2 * group + 1]);
}

export class Pattern {
  lastIndex = 0;
  global: boolean;

  constructor(
    public source: string,
    public flags: string,
    private code: Instruction[],
    /** The name of each group, or 0. */
    private names: (string | 0)[],
    private slotCount: number,
    /** Finds the next byte that a match can start with. */
    private start?: RegExp,
  ) {
    this.global = flags.includes("g");
  }

  find(text: string, from: number): RegExpExecArray | null {
    const last = this.flags.includes("y") || (this.code.length && this.code[0][0] === Op.Start) ? from : text.length;
    const empty: Slots = [];
    while (empty.length < this.slotCount) empty.push(undefined);
    for (let at = from; at <= last && at <= text.length; at++) {
      if (this.start && at < last) {
        this.start.lastIndex = at;
        const next = this.start.exec(text);
        if (!next) break;
        at = next.index;
      }
      const slots = execute(this.code, text, at, empty);
      if (slots) return this.describe(text, at, slots);
    }
    return null;
  }

  private describe(text: string, at: number, slots: Slots): RegExpExecArray {
    const match = [text.substring(at, slots[1])] as RegExpExecArray;
    this.names.forEach((name, index) => {
      match.push(captured(text, slots, index + 1)!);
      if (name) (match.groups = match.groups || {})[name] = match[index + 1];
    });
    match.index = at;
    match.input = text;
    return match;
  }

  exec(text: unknown): RegExpExecArray | null {
    const resumes = this.global || this.flags.includes("y");
    const match = this.find("" + text, resumes ? this.lastIndex : 0);
    this.lastIndex = match && resumes ? match.index + match[0].length : 0;
    return match;
  }

  test(text: unknown): boolean {
    return this.exec(text) !== null;
  }

  toString(): string {
    return "/" + this.source + "/" + this.flags;
  }
}
