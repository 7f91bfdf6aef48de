// Places in a text.

export interface Place {
  /** Counted from 1. */
  line: number;
  column: number;
  /** The file, once the first step has been undone. */
  source?: string | null;
}

/** The index of the last of some rising numbers that is no more than `most`. */
export function lastAtMost(rising: number[], most: number): number {
  let low = 0;
  for (let high = rising.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= most) low = middle;
    else high = middle;
  }
  return low;
}

/** Turns offsets in a text into places, and back. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const { index } of text.matchAll(/\n/g)) this.starts.push(index + 1);
  }

  offsetOf({ line, column }: Place): number {
    return this.starts[line - 1] + column;
  }

  placeOf(offset: number): Place {
    const index = lastAtMost(this.starts, offset);
    return { line: index + 1, column: offset - this.starts[index] };
  }
}
