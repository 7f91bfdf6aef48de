// Notices that a program connects by itself to other pins than the simulated display is on.
import { pinsOf } from "../config/setup";
import type { Board } from "./board/board";
import type { Wiring } from "../config/setup";

type Pins = Record<string, unknown>;
/** A wiring as the config would have it. */
type Asked = Record<string, string | string[] | number>;

const BUS_NAMES: Record<string, string> = { parallel: "the parallel bus", i2c: "I2C", spi: "SPI" };
const MOST_KEPT = 16;
/** A program may leave these out, and the display still works. */
const OPTIONAL = ["backlight", "contrast", "rw"];

function asConfig(wiring: object): string {
  const text = (key: string, value: unknown): string =>
    key === "address" ? `0x${Number(value).toString(16)}` : JSON.stringify(value).replaceAll(",", ", ");
  return `{ ${Object.entries(wiring)
    .map(([key, value]) => `${key}: ${text(key, value)}`)
    .join(", ")} }`;
}

export class WiringAdvice {
  /** What each call of a `connect` function has asked for. */
  private readonly asked: Asked[] = [];

  constructor(
    private readonly board: Board,
    private readonly wiring: Wiring,
    private readonly wasReached: () => boolean,
  ) {
    board.onModuleLoaded.push((name, exports) => this.observe(name, exports as Pins));
  }

  /** Nothing while the program and the config agree. */
  get text(): string | undefined {
    if (this.asked.length === 0 || this.asked.some((asked) => this.agrees(asked))) return undefined;
    const [asked] = this.asked;
    return (
      `${this.whereItIs}, but the program connects to ${BUS_NAMES[asked.bus as string]}${asked.bus === this.wiring.bus ? " differently" : ""}. ` +
      `Put wiring: ${asConfig(asked)} in espruino.config.js, or use the global lcd, which follows the config`
    );
  }

  get whereItIs(): string {
    const { bus, ...rest } = this.wiring;
    return `the simulated display is wired to ${BUS_NAMES[bus]}, as ${asConfig(rest)}`;
  }

  private agrees(asked: Asked): boolean {
    const theirs = new Map(pinsOf(asked as unknown as Wiring));
    const samePins = pinsOf(this.wiring).every(
      ([key, pin]) => (theirs.get(key) ?? (OPTIONAL.includes(key) && pin)) === pin,
    );
    return asked.bus === this.wiring.bus && samePins && (asked.address === undefined || this.wasReached());
  }

  /** What the arguments of a module's connecting functions say about the wiring. */
  private describers(module: string): Record<string, (...args: Pins[]) => Pins> {
    const i2c = (bus: Pins, address: unknown): Pins => ({ bus: "i2c", ...this.pinsOfBus(bus, "scl", "sda"), address });
    if (module === "HD44780")
      return { connect: (rs, e, ...data) => ({ bus: "parallel", ...this.named({ rs, e, data }) }), connectI2C: i2c };
    if (module !== "CharLCD") return {};
    return {
      connect: (pins) => ({ bus: "parallel", ...this.named(pins) }),
      connectI2C: (bus, options) => i2c(bus, options?.address),
      connectSPI: (bus, pins) => ({ bus: "spi", ...this.pinsOfBus(bus, "sck", "mosi"), ...this.named(pins) }),
    };
  }

  private observe(moduleName: string, module: Pins): void {
    for (const [name, describe] of Object.entries(this.describers(moduleName))) {
      if (typeof module?.[name] !== "function") continue;
      module[name] = new Proxy(module[name] as () => unknown, {
        apply: (connect, self, args) => {
          const given = Object.entries(describe(...args)).filter(([, value]) => value !== undefined);
          // With no pins at all, the driver's own error says what is wrong.
          if (given.length > 2 && this.asked.length < MOST_KEPT) this.asked.push(Object.fromEntries(given) as Asked);
          return Reflect.apply(connect, self, args);
        },
      });
    }
  }

  private named(pins: Pins): Pins {
    const name = (pin: unknown): unknown =>
      Array.isArray(pin)
        ? Array.from(pin, name)
        : typeof pin === "number"
          ? this.board.profile.pins[pin]
          : pin && String(pin);
    return Object.fromEntries(Object.entries(Object(pins)).map(([key, pin]) => [key, name(pin)]));
  }

  private pinsOfBus(bus: object, ...signals: string[]): Pins {
    return Object.fromEntries(signals.map((signal) => [signal, this.board.wiresOfBus.get(bus)?.[signal]?.name]));
  }
}
