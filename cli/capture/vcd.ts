// Value Change Dump files.
import { InputError } from "../../config/errors";
import { FLOATING } from "../../host-sim/replay/recording";
import { textChunks } from "./text-file";
import { statedPeriod, timeUnit } from "./units";
import type { Recording, SampleHandler } from "../../host-sim/replay/recording";

const LONGEST_SECTION = 10_000;
/** Only the signals in use are followed, but each needs a name. */
const MOST_DECLARED_BITS = 2_000_000;
/** With VHDL's weak levels. Any other is floating. */
const LEVELS: Record<string, number | undefined> = { 0: 0, 1: 1, l: 0, h: 1 };

function* tokensOf(file: string): Generator<string> {
  for (const chunk of textChunks(file)) yield* chunk.match(/\S+/g) ?? [];
}

/** The words up to the next $end. */
function section(tokens: Iterator<string>): string[] {
  const words: string[] = [];
  for (let next = tokens.next(); next.value !== "$end"; next = tokens.next()) {
    if (next.done || words.push(next.value) > LONGEST_SECTION)
      throw new InputError("the VCD is cut short: a section has no $end");
  }
  return words;
}

interface Header extends Omit<Recording, "read"> {
  scopes: string[];
  /** For each identifier, the channels of each variable that has it, highest bit first. */
  variables: Map<string, number[][]>;
}

function declare({ channels, scopes, variables }: Header, scope: string, [, size, id, ...reference]: string[]): void {
  const width = Number(size);
  if (!(width >= 1) || !reference.length) throw new InputError(`the VCD has a broken $var for "${id}"`);
  if (channels.length + width > MOST_DECLARED_BITS)
    throw new InputError(`there are more channels than the limit of ${MOST_DECLARED_BITS}; dump fewer signals`);
  const [, name, first = width - 1, last = 0] = /^(.*?) ?(?:\[(\d+):(\d+)\])?$/.exec(reference.join(" "))!;
  const bitOf = (index: number): number => Number(first) + (Number(first) > Number(last) ? -index : index);
  const indexes = Array.from(
    { length: width },
    (_, index) => channels.push(width > 1 ? name + bitOf(index) : name) - 1,
  );
  for (const channel of indexes) scopes[channel] = scope;
  if (!variables.has(id)) variables.set(id, []);
  variables.get(id)!.push(indexes);
}

function readHeader(tokens: Iterator<string>): Header {
  const header: Header = { channels: [], scopes: [], tick: NaN, variables: new Map() };
  const path: string[] = [];
  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    // sigrok-cli may put a line of its own first.
    if (!next.value.startsWith("$")) continue;
    const words = section(tokens);
    if (next.value === "$scope") path.push(words[1]);
    if (next.value === "$upscope") path.pop();
    if (next.value === "$var") declare(header, path.join("."), words);
    if (next.value === "$comment") header.period ??= statedPeriod(words.join(" "));
    if (next.value === "$timescale")
      header.tick = parseFloat(words[0]) * (timeUnit(words.join("").replace(/^[\d.]+/, "")) ?? NaN);
    if (next.value !== "$enddefinitions") continue;
    if (!(header.tick > 0)) throw new InputError("the VCD has no usable $timescale");
    return header;
  }
  throw new InputError("the VCD is cut short: it has no $enddefinitions");
}

function readChanges(
  tokens: Iterator<string>,
  { channels, variables, tick }: Header,
  used: number[],
  onSample: SampleHandler,
): void {
  const levels = new Uint8Array(channels.length).fill(FLOATING);
  let ticks = 0;
  let changed = false;
  /** The channels in use that have changed since the last sample. */
  const moved = new Set<number>();

  function flush(): void {
    if (changed) onSample(ticks * tick, levels);
    changed = false;
    moved.clear();
  }

  function move(channel: number, level: number): void {
    if (level === levels[channel]) return;
    // A pulse shorter than the timescale is still a pulse.
    if (moved.has(channel)) flush();
    if (levels[channel] !== FLOATING) moved.add(channel);
    levels[channel] = level;
    changed = true;
  }

  function set(id: string | undefined, bits: string): void {
    const targets = variables.get(id ?? "");
    if (!targets)
      throw new InputError(
        `the VCD is damaged or cut short after #${ticks}: no variable is called "${id?.slice(0, 20) ?? ""}"`,
      );
    for (const indexes of targets) {
      for (const channel of used) {
        const bit = channel - indexes[0];
        if (bit < 0 || bit >= indexes.length) continue;
        const padded = bits.toLowerCase().padStart(indexes.length, bits[0] === "1" ? "0" : bits[0]);
        move(channel, LEVELS[padded[bit]] ?? FLOATING);
      }
    }
    changed = true;
  }

  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const [kind, rest] = [next.value[0].toLowerCase(), next.value.slice(1)];
    if (kind === "#") {
      if (!/^\d+$/.test(rest) || Number(rest) < ticks)
        throw new InputError(`the VCD is damaged or cut short: #${rest.slice(0, 20)} follows #${ticks}`);
      flush();
      ticks = Number(rest);
    } else if (next.value === "$comment") section(tokens);
    else if (kind === "b") set(tokens.next().value as string | undefined, rest);
    else if (kind === "r" || kind === "s") tokens.next();
    else if ("01xzlhuw-".includes(kind)) set(rest, kind);
    else if (kind !== "$")
      throw new InputError(`the VCD is damaged after #${ticks}: "${next.value.slice(0, 20)}" is no value change`);
  }
  flush();
}

export function openVcd(file: string): Recording {
  function withTokens<T>(use: (tokens: Iterator<string>) => T): T {
    const tokens = tokensOf(file);
    try {
      return use(tokens);
    } finally {
      tokens.return(undefined);
    }
  }
  const { channels, scopes, period, tick } = withTokens(readHeader);
  return {
    channels,
    scopes,
    period,
    tick,
    read: async (used, onSample) => withTokens((tokens) => readChanges(tokens, readHeader(tokens), used, onSample)),
  };
}
