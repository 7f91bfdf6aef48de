// Which of a recording's channels carries which signal.
import { InputError, nearest } from "../../config/errors";
import type { Recording } from "./recording";

const DATA_LINES = [0, 1, 2, 3, 4, 5, 6, 7].map((line) => `d${line}`);

/** Each signal's usual names, in lower case and without punctuation. */
const NAMES: Record<string, string[]> = {
  rs: ["rs", "regsel", "dc"],
  rw: ["rw", "rnw"],
  e: ["e", "en", "ena", "enable", "e1", "en1"],
  e2: ["e2", "en2", "enable2"],
  ...Object.fromEntries(DATA_LINES.map((name, line) => [name, [name, `db${line}`, `data${line}`]])),
  scl: ["scl", "i2cscl"],
  sda: ["sda", "i2csda"],
  cs: ["cs", "csb", "ncs", "ss", "nss"],
  sck: ["sck", "sclk", "clk", "srclk", "shcp"],
  mosi: ["mosi", "sid", "sdi", "si", "ser", "ds", "dat"],
  latch: ["latch", "lat", "rclk", "rck", "stcp"],
};

const NEEDED = {
  parallel: ["rs", "e", ...DATA_LINES.slice(4)],
  i2c: ["scl", "sda"],
  spi: ["sck", "mosi", "rs"],
  "74HC595": ["sck", "mosi", "latch"],
};

export interface Assignment {
  bus: keyof typeof NEEDED;
  /** The index of the channel for each signal that has one. */
  channelOf: Record<string, number | undefined>;
}

function signalNamed(name: string): string | undefined {
  const plain = name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "")
    .replace(/^lcd/, "");
  return Object.keys(NAMES).find((signal) => NAMES[signal].includes(plain));
}

type Names = Pick<Recording, "channels" | "scopes">;

/**
 * The channels to choose from. A whole design has many an `en` and `rw`, so where one of its scopes has all of a bus,
 * only that scope counts: the one that says it is a display, or else the first.
 */
function candidates({ channels, scopes = [] }: Names): number[] {
  const named = [...channels.keys()].filter((index) => signalNamed(channels[index]));
  const whole = [...new Set(named.map((index) => scopes[index]))]
    .map((scope) => named.filter((index) => scopes[index] === scope))
    .filter((group) => {
      const signals = group.map((index) => signalNamed(channels[index]));
      return Object.values(NEEDED).some((needed) => needed.every((signal) => signals.includes(signal)));
    });
  const saysDisplay = (index: number): boolean => /lcd|display|44780/i.test(`${scopes[index]}.${channels[index]}`);
  const chosen = whole.find((group) => group.some(saysDisplay)) ?? whole[0] ?? named;
  return [...chosen.filter(saysDisplay), ...chosen.filter((index) => !saysDisplay(index))];
}

function parseMap(map: string, { channels, scopes = [] }: Names): Map<string, number> {
  const chosen = new Map<string, number>();
  for (const pair of map.split(",").filter((each) => each.trim())) {
    const [key, name] = pair.split("=").map((part) => part.trim());
    if (!name) throw new InputError(`--map: "${pair}" is not signal=channel`);
    const signal = signalNamed(key);
    if (!signal) throw new InputError(`--map: unknown signal "${key}"; ${nearest(key, Object.keys(NAMES))}`);
    const named = channels.findIndex((channel, index) =>
      `.${scopes[index] ?? ""}.${channel}`.toLowerCase().endsWith(`.${name.toLowerCase()}`),
    );
    const index = named < 0 && /^\d+$/.test(name) ? Number(name) : named;
    if (channels[index] === undefined)
      throw new InputError(`--map: no channel "${name}" among ${channels.join(", ").slice(0, 200)}`);
    if ([...chosen.values()].includes(index)) throw new InputError(`--map: channel "${name}" is given twice`);
    chosen.set(signal, index);
  }
  return chosen;
}

export function assignChannels(names: Names, map = ""): Assignment {
  const { channels } = names;
  const chosen = parseMap(map, names);
  const mapped = [...chosen.keys()];
  // Analysers call their own inputs D0 to D7, so once one data line is mapped those names mean nothing.
  const dataMapped = mapped.some((signal) => DATA_LINES.includes(signal));
  for (const index of candidates(names)) {
    const signal = signalNamed(channels[index]);
    const free = signal && !chosen.has(signal) && ![...chosen.values()].includes(index);
    if (free && !(dataMapped && DATA_LINES.includes(signal))) chosen.set(signal, index);
  }

  const buses = Object.keys(NEEDED) as Assignment["bus"][];
  const missing = (bus: Assignment["bus"]): string[] => NEEDED[bus].filter((signal) => !chosen.has(signal));
  const asked = (bus: Assignment["bus"]): number => NEEDED[bus].filter((signal) => mapped.includes(signal)).length;
  const found = (bus: Assignment["bus"]): number => 1 - missing(bus).length / NEEDED[bus].length;
  const [bus] = buses.sort((a, b) => asked(b) - asked(a) || found(b) - found(a));
  if (missing(bus).length) {
    const example = missing(bus).map((signal) => `${signal}=CHANNEL`);
    throw new InputError(
      `no channel for ${missing(bus).join(", ")} among ${channels.join(", ").slice(0, 200)}; name them with --map ${example.join()}`,
    );
  }
  if (DATA_LINES.some((line) => !chosen.has(line))) for (const line of DATA_LINES.slice(0, 4)) chosen.delete(line);
  const wanted =
    bus === "parallel" ? ["rs", "rw", "e", "e2", ...DATA_LINES] : bus === "spi" ? [...NEEDED.spi, "cs"] : NEEDED[bus];
  return { bus, channelOf: Object.fromEntries([...chosen].filter(([signal]) => wanted.includes(signal))) };
}
