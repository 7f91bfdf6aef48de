// Numbers as spreadsheets write them in any locale, and how far they have been rounded.

const NUMBER = /^([+-]?(?:\d[\d.,]*|[.,]\d+))(e[+-]?\d+)?([a-zµμ]*)$/i;

export interface WrittenNumber {
  value: number;
  /** What its last written digit counts. */
  place: number;
  /** A unit after the digits, or "". */
  suffix: string;
}

export type NumberReader = (cell?: string) => WrittenNumber | undefined;

/** As in 11.700, which may be a whole number or have three decimals. */
export function isAmbiguous(cell: string): boolean {
  return /^[-−]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
}

/** The point or comma that groups thousands in these cells, if one does. */
function groupingMark(cells: string[]): string | undefined {
  for (const cell of cells) {
    const twoMarks = /([.,])\d{3}[.,]/.exec(cell);
    if (twoMarks) return twoMarks[1];
  }
  // Of the two readings, the longer times cannot make a violation up.
  const marked = cells.filter((cell) => /[.,]/.test(cell));
  return marked.length && marked.every(isAmbiguous) ? /[.,]/.exec(marked[0])![0] : undefined;
}

/** A reader for the notation of these cells. */
export function numberReader(examples: string[]): NumberReader {
  const grouping = groupingMark(examples);
  return (cell = "") => {
    const bare = cell
      .replace(/[\s'’]/g, "")
      .replaceAll("−", "-")
      .replace("×10^", "e");
    const [, digits, exponent = "e0", suffix] = NUMBER.exec(bare) ?? [];
    if (digits === undefined) return undefined;
    const plain = (grouping ? digits.replaceAll(grouping, "") : digits).replace(",", ".");
    const value = Number(plain + exponent);
    const decimals = plain.split(".")[1]?.length ?? 0;
    return Number.isFinite(value) ? { value, place: 10 ** (Number(exponent.slice(1)) - decimals), suffix } : undefined;
  };
}

/** Learns from a column's values whether they keep so many decimals or so many significant digits. */
export class Rounding {
  private lastPlace = Infinity;
  private mostDigits = 1;

  add(value: number): void {
    if (value === 0) return;
    // Digits past the fifteenth are the noise of arithmetic, and zeros at the end may be padding.
    const [mantissa, exponent] = Math.abs(value).toExponential(14).split("e");
    const digits = mantissa.replace(".", "").replace(/0+$/, "").length;
    this.mostDigits = Math.max(this.mostDigits, digits);
    this.lastPlace = Math.min(this.lastPlace, Number(exponent) - digits + 1);
  }

  /** The step to which a value of this size may have been rounded. */
  at(size: number): number {
    if (this.lastPlace === Infinity) return Infinity;
    return 10 ** Math.max(this.lastPlace, Math.floor(Math.log10(size) + 1e-12) - this.mostDigits + 1);
  }
}
