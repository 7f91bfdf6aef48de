// A PCF8574 and the traces from its ports to the display.
import { ParallelPort } from "./parallel-port";
import type { Display } from "./display";
import type { I2cDevice } from "./i2c-bus";
import type { ParallelLevels } from "./parallel-port";
import type { BackpackMap, BackpackName } from "../../firmware/api";

/** What P0 to P7 carry. A lower-case light is active low. */
const BOARDS: Record<BackpackName, string> = {
  common: "RS RW E LIGHT DB4 DB5 DB6 DB7",
  lcm1602: "RS RW E light DB4 DB5 DB6 DB7",
  mjkdz: "DB4 DB5 DB6 DB7 E RW RS light",
  lcdxio: "DB4 DB5 DB6 DB7 RS RW E light",
};

function mapOf(name: BackpackName): BackpackMap {
  const ports = BOARDS[name].toUpperCase().split(" ");
  const [rs, rw, e, backlight, ...data] = ["RS", "RW", "E", "LIGHT", "DB4", "DB5", "DB6", "DB7"].map((signal) =>
    ports.indexOf(signal),
  );
  return { rs, rw, e, backlight, data, activeLow: BOARDS[name].includes("light") };
}

export class Backpack implements I2cDevice {
  private readonly map: BackpackMap;
  private port!: ParallelPort;
  private outputs = 0xff;

  constructor(
    private readonly display: Display,
    private readonly answersAt: (address: number) => boolean,
    board: BackpackName | BackpackMap = "common",
  ) {
    this.map = typeof board === "string" ? mapOf(board) : board;
    this.powerUp();
    display.onPowerUp.push(() => this.powerUp());
  }

  select(address: number): boolean {
    return this.answersAt(address) && this.display.acknowledges();
  }

  receive(time: number, byte: number): boolean {
    if (!this.display.acknowledges()) return false;
    this.setOutputs(byte);
    this.port.update(time, this.levels());
    return true;
  }

  /** A port that was written high is only pulled up, so the display can pull it low. */
  send(time: number): number {
    const driven = this.port.sample(time) ?? 0xff;
    return this.map.data.reduce(
      (byte, port, line) => ((driven >> (4 + line)) & 1 ? byte : byte & ~(1 << port)),
      this.outputs,
    );
  }

  private powerUp(): void {
    const { chips, panel, journal } = this.display;
    this.setOutputs(0xff);
    this.port = new ParallelPort(chips[0], panel.timing, journal, this.levels());
  }

  private setOutputs(byte: number): void {
    this.outputs = byte;
    if (this.map.backlight !== undefined)
      this.display.backlight = this.high(this.map.backlight) !== Boolean(this.map.activeLow);
  }

  private high(port?: number): boolean {
    return port !== undefined && ((this.outputs >> port) & 1) === 1;
  }

  private levels(): ParallelLevels {
    const { rs, rw, e, data } = this.map;
    return {
      rs: this.high(rs),
      rw: this.high(rw),
      e: this.high(e),
      data: data.reduce((lines, port, line) => lines | (Number(this.high(port)) << (4 + line)), 0x0f),
    };
  }
}
