// A piece of code as a board holds it, and what it costs to read.
import { tokTypes } from "acorn";
import { Lines } from "../../build/lines";
import { TIME } from "./prices";
import type { Token } from "acorn";

export interface Origin {
  file: string;
  /** A program's own lines are the user's; a module's are not. */
  kind: "program" | "module";
  /** Its functions are read from Storage, and their text takes no RAM. */
  inFlash?: boolean;
  /** It is stored with a byte for each keyword, and no white space. A module then has strings that need no reading. */
  pretokenised?: boolean;
}

export const hasRawStrings = ({ pretokenised, kind }: Origin): boolean => !!pretokenised && kind === "module";

export interface Range {
  start: number;
  end: number;
}

/** With its quotes. */
const SHORT_STRING = 10;

export class Source {
  /** The strings that stay in flash, however the code uses them. */
  readonly rawStrings: string[] = [];
  /** The names that begin with a capital, as those of classes do. */
  readonly capitalised = new Set<string>();
  /** For each offset, the time to read all tokens that end by then. */
  private readonly timeUpTo: Float64Array;
  private readonly lines: Lines;

  constructor(
    code: string,
    tokens: Token[],
    readonly origin: Origin,
  ) {
    this.lines = new Lines(code);
    this.timeUpTo = new Float64Array(code.length + 1);
    let [time, end] = [0, 0];
    for (const token of tokens) {
      this.timeUpTo.fill(time, end, token.end);
      time += TIME.token + this.timeOfCharacters(token, token.start - end);
      end = token.end;
      const text = Reflect.get(token, "value") as string;
      if (token.type === tokTypes.string && hasRawStrings(origin)) this.rawStrings.push(text);
      if (token.type === tokTypes.name && /^[A-Z]/.test(text)) this.capitalised.add(text);
    }
    this.timeUpTo.fill(time, end);
  }

  reading({ start, end }: Range): number {
    return this.timeUpTo[end] - this.timeUpTo[start];
  }

  /** "file:line:column", with lines counted from 1 and columns from 0. */
  placeOf(offset: number): string {
    const { line, column } = this.lines.placeOf(offset);
    return `${this.origin.file}:${line}:${column}`;
  }

  private timeOfCharacters({ type, start, end }: Token, spaces: number): number {
    const isWord = type === tokTypes.name || type === tokTypes.num;
    if (type === tokTypes.string && !hasRawStrings(this.origin))
      return TIME.character * spaces + TIME.quotedCharacter * (end - start);
    if (type === tokTypes.string && end - start > SHORT_STRING) return TIME.rawString;
    if (this.origin.pretokenised) return TIME.character * (isWord ? end - start : 1);
    return TIME.character * (spaces + end - start);
  }
}
