// The things that a test wires to the board. They stay attached through resets and power cycles.
import { i2cBusOn } from "../cable";
import { AccessPoint } from "../network/network";
import { WebPage } from "../network/web-server";
import { Bme280 } from "./bme280";
import { Ds18b20, ds18b20Address } from "./ds18b20";
import { Ds3231 } from "./ds3231";
import { attachI2c } from "./i2c-device";
import { moveBehind } from "./multiplexer";
import { sliderFor } from "./slider";
import { attachSpi } from "./spi-device";
import type { Bme280Options } from "./bme280";
import type { Ds18b20Options } from "./ds18b20";
import type { Ds3231Options } from "./ds3231";
import type { I2cChip } from "./i2c-device";
import type { Slider } from "./slider";
import type { SpiChip } from "./spi-device";
import type { Board } from "../board/board";
import type { I2cDevice } from "../display/i2c-bus";
import type { MqttBroker, MqttOptions } from "../network/mqtt-broker";
import type { AccessPointOptions } from "../network/network";
import type { HttpAnswer } from "../network/web-server";
import type { Wiring } from "../../config/setup";

type PinsOf<Signal extends string> = Partial<Record<Signal, string>>;
type I2cPins = PinsOf<"scl" | "sda">;

const DS18B20_RANGE = { unit: "°C", min: -55, max: 125, step: 0.1 };

function added<Each, One extends Each>(list: Each[], one: One): One {
  list.push(one);
  return one;
}

export class Devices {
  private readonly chips: { sliders: Slider[] }[] = [];

  constructor(
    private readonly board: Board,
    private readonly displayWiring: Wiring,
  ) {}

  /** What a person can set on the sensors, as it is now. */
  get sliders(): Slider[] {
    const thermometers = [...this.board.oneWireDevices].flatMap(([{ name }, devices]) =>
      devices
        .filter((device) => device instanceof Ds18b20)
        .map((sensor, index) => {
          const label = `DS18B20${devices.length > 1 ? ` ${index + 1}` : ""} on ${name}`;
          return sliderFor(sensor, "temperature", label, DS18B20_RANGE);
        }),
    );
    return [...thermometers, ...this.chips.flatMap(({ sliders }) => sliders)];
  }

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

  /** A clock with a battery. */
  readonly ds3231 = (options: Ds3231Options & I2cPins = {}): Ds3231 =>
    this.onI2c(options, new Ds3231(options, () => this.board.agenda.now));

  /** A sensor of temperature, humidity and pressure. */
  readonly bme280 = (options: Bme280Options & I2cPins = {}): Bme280 => {
    const sensor = new Bme280(options);
    this.board.onPowerUp.push(() => sensor.reset());
    return this.onI2c(options, sensor);
  };

  readonly i2c = <Chip extends I2cChip & I2cPins>(chip: Chip): Chip => {
    attachI2c(this.board, this.i2cPins(chip), chip);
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

  /** A Wi-Fi network that the board can find and join. */
  readonly accessPoint = (options: AccessPointOptions): AccessPoint =>
    added(this.board.network.accessPoints, new AccessPoint(options));

  /** Answers the board's requests for this address, or for any on the host if it has no path. */
  readonly http = (address: string, answer: HttpAnswer = ""): WebPage =>
    added(this.board.network.servers, new WebPage(address, answer));

  readonly mqtt = (host: string, options: MqttOptions = {}): MqttBroker => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- its library would slow the start of every simulation
    const { MqttBroker } = require("../network/mqtt-broker") as typeof import("../network/mqtt-broker");
    return added(this.board.network.servers, new MqttBroker(host, options));
  };

  private onI2c<Chip extends I2cDevice & { sliders: Slider[] }>(pins: I2cPins, chip: Chip): Chip {
    i2cBusOn(this.board, this.i2cPins(pins)).devices.push(chip);
    return added(this.chips, chip);
  }

  /** Without pins a chip shares the display's I2C bus, or else is on the default pins of I2C1. */
  private i2cPins(pins: I2cPins): Required<I2cPins> {
    const given = pins.scl === undefined && this.displayWiring.bus === "i2c" ? this.displayWiring : pins;
    return { scl: this.pin("I2C1", "scl", given), sda: this.pin("I2C1", "sda", given) };
  }

  private pin<Signal extends string>(bus: string, signal: Signal, given: PinsOf<Signal>): string {
    const pin = given[signal] ?? this.board.profile.buses[bus]?.[signal]?.[0];
    if (!pin) throw new Error(`give the device its "${signal}" pin: this board's ${bus} has no default`);
    return pin;
  }
}
