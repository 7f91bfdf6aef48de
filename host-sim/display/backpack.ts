// The traces from an expander's pins to a display, its lights and its keys. A bit stands for each pin.
import { ParallelPort } from "./parallel-port";
import type { Display, Rgb } from "./display";
import type { ParallelLevels } from "./parallel-port";

const DATA_LINES = [4, 5, 6, 7];

export class Backpack {
  private sockets: ParallelPort[] = [];
  private levels = 0;
  private driven = 0;
  private contending = false;

  /** `ports` names what each pin carries, as in config/backpacks.ts. */
  constructor(
    readonly display: Display,
    private readonly ports: string[],
  ) {}

  /** Calls `reset` now and whenever the supply comes up. It returns the pins' levels, and which of them are driven. */
  onPowerUp(reset: () => [levels: number, driven: number]): void {
    const powerUp = (): void => {
      const { chips, panel, journal } = this.display;
      this.set(...reset());
      this.sockets = chips.map((chip, index) => new ParallelPort(chip, panel.timing, journal, this.levelsFor(index)));
    };
    powerUp();
    this.display.onPowerUp.push(powerUp);
  }

  /** `strong` is the pins that the display cannot pull low. */
  drive(time: number, levels: number, driven: number, strong = driven): void {
    this.set(levels, driven);
    this.sockets.forEach((socket, index) => socket.update(time, this.levelsFor(index)));
    const clash =
      this.sockets.some(({ driving }) => driving) && DATA_LINES.some((line) => strong & this.bitOf(`DB${line}`));
    if (clash && !this.contending)
      this.display.journal.report("contention", time, "the expander drove the data lines while the chip did");
    this.contending = clash;
  }

  /** The pins that the display or a key holds low. */
  pulledLow(time: number): number {
    const byte = this.sockets.find(({ driving }) => driving)?.sample(time) ?? 0xff;
    const lows = DATA_LINES.filter((line) => !((byte >> line) & 1)).map((line) => `DB${line}`);
    return [...lows, ...this.display.heldKeys].reduce((pins, signal) => pins | this.bitOf(signal), 0);
  }

  private set(levels: number, driven: number): void {
    [this.levels, this.driven] = [levels, driven];
    if (this.bitOf("LIGHT")) this.display.backlight = this.level("LIGHT", false);
    if (this.bitOf("light")) this.display.backlight = !this.level("light", true);
    if (this.bitOf("red"))
      this.display.switchedLight = ["red", "green", "blue"].map((colour) => Number(!this.level(colour, true))) as Rgb;
  }

  private bitOf(signal: string): number {
    const port = this.ports.indexOf(signal);
    return port < 0 ? 0 : 1 << port;
  }

  /** A signal that has no port is grounded. */
  private level(signal: string, floating: boolean): boolean {
    const bit = this.bitOf(signal);
    return bit !== 0 && (this.driven & bit ? (this.levels & bit) !== 0 : floating);
  }

  // The chip pulls up every line but E.
  private levelsFor(chip: number): ParallelLevels {
    return {
      rs: this.level("RS", true),
      rw: this.level("RW", true),
      e: this.level(chip ? "E2" : "E", false),
      data: DATA_LINES.reduce((lines, line) => lines | (Number(this.level(`DB${line}`, true)) << line), 0x0f),
    };
  }
}
