// The things that a test wires to the board. They stay attached through resets and power cycles.
import { i2cBusOn } from "../cable";
import { Ds18b20, ds18b20Address } from "./ds18b20";
import { attachI2c } from "./i2c-device";
import { moveBehind } from "./multiplexer";
import { attachSpi } from "./spi-device";
import type { Ds18b20Options } from "./ds18b20";
import type { I2cChip } from "./i2c-device";
import type { SpiChip } from "./spi-device";
import type { Board } from "../board/board";
import type { Wiring } from "../../config/setup";

type PinsOf<Signal extends string> = Partial<Record<Signal, string>>;

export class Devices {
  constructor(
    private readonly board: Board,
    private readonly displayWiring: Wiring,
  ) {}

  /** A thermometer. Several can share a pin. */
  readonly ds18b20 = (pin: string, { temperature = 20, address }: Ds18b20Options = {}): Ds18b20 => {
    const { clock, oneWireDevices, onPowerUp, pins } = this.board;
    const wire = pins.get(pin);
    const serial = [...oneWireDevices.values()].flat().length + 1;
    const sensor = new Ds18b20(address ?? ds18b20Address(serial), temperature, () => clock.now);
    oneWireDevices.set(wire, [...(oneWireDevices.get(wire) ?? []), sensor]);
    onPowerUp.push(() => sensor.powerUp());
    return sensor;
  };

  /** Without pins it shares the display's I2C bus, or else is on the default pins of I2C1. */
  readonly i2c = <Chip extends I2cChip & PinsOf<"scl" | "sda">>(chip: Chip): Chip => {
    const given = chip.scl === undefined && this.displayWiring.bus === "i2c" ? this.displayWiring : chip;
    attachI2c(this.board, { scl: this.pin("I2C1", "scl", given), sda: this.pin("I2C1", "sda", given) }, chip);
    return chip;
  };

  /** Puts what is so far on the display's I2C bus, the display included, behind this channel of a TCA9548A. */
  readonly multiplexer = (channel: number, address = 0x70): void => {
    if (this.displayWiring.bus !== "i2c") throw new Error("a multiplexer needs the display to be wired to I2C");
    const multiplexer = moveBehind(i2cBusOn(this.board, this.displayWiring), channel, address);
    this.board.onPowerUp.push(() => (multiplexer.open = 0));
  };

  /** Without `sck` it is on the default pins of SPI1. */
  readonly spi = <Chip extends SpiChip & PinsOf<"sck" | "miso" | "mosi">>(chip: Chip): Chip => {
    const [sck, miso, mosi] = (["sck", "miso", "mosi"] as const).map((signal) =>
      chip.sck ? chip[signal] : this.pin("SPI1", signal, chip),
    );
    attachSpi(this.board.pins, { sck: sck!, miso, mosi }, chip);
    return chip;
  };

  private pin<Signal extends string>(bus: string, signal: Signal, given: PinsOf<Signal>): string {
    const pin = given[signal] ?? this.board.profile.buses[bus]?.[signal]?.[0];
    if (!pin) throw new Error(`give the device its "${signal}" pin: this board's ${bus} has no default`);
    return pin;
  }
}
