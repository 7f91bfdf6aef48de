// Value Change Dump files.
import { InputError } from "../../config/errors";
import { FLOATING } from "../../host-sim/replay/recording";
import { textChunks } from "./text-file";
import { MOST_CHANNELS, statedPeriod, timeUnit } from "./units";
import type { Recording, SampleHandler } from "../../host-sim/replay/recording";

const LONGEST_SECTION = 10_000;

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
  /** For each identifier, the channels of each variable that has it, highest bit first. */
  variables: Map<string, number[][]>;
}

function declare({ channels, variables }: Header, [, size, id, ...reference]: string[]): void {
  const width = Number(size);
  if (!(width >= 1) || !reference.length) throw new InputError(`the VCD has a broken $var for "${id}"`);
  if (channels.length + width > MOST_CHANNELS)
    throw new InputError(`there are more channels than the limit of ${MOST_CHANNELS}`);
  const [, name, first = width - 1, last = 0] = /^(.*?) ?(?:\[(\d+):(\d+)\])?$/.exec(reference.join(" "))!;
  const bitOf = (index: number): number => Number(first) + (Number(first) > Number(last) ? -index : index);
  const indexes = Array.from(
    { length: width },
    (_, index) => channels.push(width > 1 ? name + bitOf(index) : name) - 1,
  );
  variables.set(id, [...(variables.get(id) ?? []), indexes]);
}

function readHeader(tokens: Iterator<string>): Header {
  const header: Header = { channels: [], tick: NaN, variables: new Map() };
  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    // sigrok-cli may put a line of its own first.
    if (!next.value.startsWith("$")) continue;
    const words = section(tokens);
    if (next.value === "$var") declare(header, words);
    if (next.value === "$comment") header.period ??= statedPeriod(words.join(" "));
    if (next.value === "$timescale")
      header.tick = parseFloat(words[0]) * (timeUnit(words.join("").replace(/^[\d.]+/, "")) ?? NaN);
    if (next.value !== "$enddefinitions") continue;
    if (!(header.tick > 0)) throw new InputError("the VCD has no usable $timescale");
    return header;
  }
  throw new InputError("the VCD is cut short: it has no $enddefinitions");
}

function readChanges(tokens: Iterator<string>, { channels, variables, tick }: Header, onSample: SampleHandler): void {
  const levels = new Uint8Array(channels.length).fill(FLOATING);
  let ticks = 0;
  let changed = false;

  function set(id: string | undefined, bits: string): void {
    const targets = variables.get(id ?? "");
    if (!targets)
      throw new InputError(
        `the VCD is damaged or cut short after #${ticks}: no variable is called "${id?.slice(0, 20) ?? ""}"`,
      );
    for (const indexes of targets) {
      const padded = bits.padStart(indexes.length, bits[0] === "1" ? "0" : bits[0]);
      indexes.forEach(
        (channel, bit) => (levels[channel] = padded[bit] === "0" ? 0 : padded[bit] === "1" ? 1 : FLOATING),
      );
    }
    changed = true;
  }

  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const [kind, rest] = [next.value[0].toLowerCase(), next.value.slice(1)];
    if (kind === "#") {
      if (!/^\d+$/.test(rest) || Number(rest) < ticks)
        throw new InputError(`the VCD is damaged or cut short: #${rest.slice(0, 20)} follows #${ticks}`);
      if (changed && Number(rest) > ticks) onSample(ticks * tick, levels);
      changed &&= Number(rest) === ticks;
      ticks = Number(rest);
    } else if (next.value === "$comment") section(tokens);
    else if (kind === "b") set(tokens.next().value as string | undefined, rest);
    else if (kind === "r") tokens.next();
    else if ("01xz".includes(kind)) set(rest, kind);
    else if (kind !== "$")
      throw new InputError(`the VCD is damaged after #${ticks}: "${next.value.slice(0, 20)}" is no value change`);
  }
  if (changed) onSample(ticks * tick, levels);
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
  const { channels, period, tick } = withTokens(readHeader);
  return {
    channels,
    period,
    tick,
    read: async (_, onSample) => withTokens((tokens) => readChanges(tokens, readHeader(tokens), onSample)),
  };
}
