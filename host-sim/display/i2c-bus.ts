// The devices' side of an I2C bus: transactions, and the decoding of them from SCL and SDA.

export interface I2cDevice {
  /** Whether it acknowledges. */
  select(address: number, reading: boolean): boolean;
  /** Takes a byte at the time of its acknowledge, and says whether it gave one. */
  receive(time: number, byte: number): boolean;
  /** A byte for the host to read. */
  send?(time: number): number;
}

export class I2cBus {
  readonly devices: I2cDevice[] = [];
  /** Sees every byte that is written, address bytes too. */
  onByte?: (byte: number, isAddress: boolean) => void;
  selected?: I2cDevice;
  private state: "idle" | "address" | "writing" | "reading" = "idle";

  start(): void {
    this.state = "address";
  }

  stop(): void {
    this.state = "idle";
    this.selected = undefined;
  }

  /** Returns whether a device acknowledged. */
  byte(time: number, byte: number): boolean {
    if (this.state === "idle" || this.state === "reading") return false;
    this.onByte?.(byte, this.state === "address");
    if (this.state === "writing") return this.selected?.receive(time, byte) ?? false;
    const reading = (byte & 1) === 1;
    this.state = reading ? "reading" : "writing";
    this.selected = this.devices.find((device) => device.select(byte >> 1, reading));
    return this.selected !== undefined;
  }
}

export class I2cDecoder {
  /** A device is holding SDA low. */
  acknowledging = false;
  private bits = 0;
  private byte = 0;

  /** In a `recording` the acknowledge is on SDA already, and a byte without one reached no device. */
  constructor(
    private readonly bus: I2cBus,
    private readonly recording = false,
    private scl = true,
    private sda = true,
  ) {}

  update(time: number, scl: boolean, sda: boolean): void {
    if (scl && this.scl && sda !== this.sda) {
      if (sda) this.bus.stop();
      else this.bus.start();
      this.bits = 0;
    } else if (scl && !this.scl) {
      this.clock(time, sda);
    } else if (!scl) {
      this.acknowledging = false;
    }
    this.scl = scl;
    this.sda = sda;
  }

  private clock(time: number, sda: boolean): void {
    if (this.bits++ < 8) {
      this.byte = ((this.byte << 1) | Number(sda)) & 0xff;
      return;
    }
    this.bits = 0;
    if (this.recording && sda) this.bus.stop();
    else this.acknowledging = this.bus.byte(time, this.byte);
  }
}
