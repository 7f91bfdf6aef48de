// A board's pins and buses. The names of the pins themselves come from config/boards.ts, when the package is built.

type PinMode =
  | ("input" | "input_pullup" | "input_pulldown" | "analog" | "auto")
  | ("output" | "opendrain" | "opendrain_pullup" | "af_output" | "af_opendrain");

interface PwmOptions {
  freq?: number;
  soft?: boolean;
  forceSoft?: boolean;
}

interface Pin {
  read(): boolean;
  write(level: boolean | number): void;
  set(): void;
  reset(): void;
  toggle(): boolean;
  mode(mode?: PinMode): void;
  getMode(): PinMode;
  getInfo(): any;
  analog(): number;
  pwm(level: number, options?: PwmOptions): void;
  pulse(level: boolean | number, ms: number | number[]): void;
}
declare var Pin: new (value: number | string) => Pin;
declare var BTN: Pin, BTN1: Pin, LED: Pin, LED1: Pin, LED2: Pin, LED3: Pin;
/** An ESP8266's pins, by their marks on a NodeMCU or a D1 mini. Its analog input is plain `A0`. */
declare var NodeMCU: Readonly<Record<`D${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10}`, Pin>>;
declare var HIGH: 1, LOW: 0;

declare function pinMode(pin: Pin, mode?: PinMode, automatic?: boolean): void;
declare function getPinMode(pin: Pin): PinMode;
/** A list has its lowest bit on the last pin. */
declare function digitalWrite(pins: Pin | readonly Pin[], value: boolean | number): void;
declare function digitalRead(pins: Pin | readonly Pin[]): number;
declare function digitalPulse(pin: Pin, level: boolean | number, ms: number | number[]): void;
/** From 0 to 1. */
declare function analogRead(pin: Pin): number;
declare function analogWrite(pin: Pin, level: number, options?: PwmOptions): void;
declare function shiftOut(pins: Pin | readonly Pin[], options: object, data: EspruinoData): void;
declare function setBusyIndicator(pin?: Pin): void;
declare function setSleepIndicator(pin?: Pin): void;
declare function setDeepSleep(allowed: boolean): void;

interface WatchOptions {
  repeat?: boolean;
  edge?: "rising" | "falling" | "both" | 1 | -1 | 0;
  /** Milliseconds. */
  debounce?: number;
  irq?: boolean;
  data?: Pin;
}
interface WatchEvent {
  state: boolean;
  /** Seconds. */
  time: number;
  lastTime: number;
  pin: Pin;
  data?: boolean;
}
declare function setWatch(
  callback: string | ((event: WatchEvent) => void),
  pin: Pin,
  options?: WatchOptions | boolean,
): number;
declare function clearWatch(id?: number): void;

interface I2C {
  setup(options?: { scl?: Pin; sda?: Pin; bitrate?: number }): void;
  writeTo(address: number | { address: number; stop: boolean }, ...data: EspruinoData[]): void;
  readFrom(address: number | { address: number; stop: boolean }, count: number): Uint8Array;
  readReg(address: number, register: number, count: number): Uint8Array;
}
declare var I2C: { new (): I2C; find(pin: Pin): I2C | undefined };
declare var I2C1: I2C, I2C2: I2C, I2C3: I2C;

interface SPI extends EspruinoFunctions<"send" | "send4bit" | "send8bit"> {
  setup(options?: {
    sck?: Pin;
    miso?: Pin;
    mosi?: Pin;
    baud?: number;
    mode?: number;
    order?: string;
    bits?: number;
  }): void;
  /** A pin as the last argument is the chip select. */
  write(...data: (EspruinoData | Pin)[]): void;
}
declare var SPI: { new (): SPI; find(pin: Pin): SPI | undefined };
declare var SPI1: SPI, SPI2: SPI, SPI3: SPI;

interface Serial extends EspruinoFunctions<"flush" | "isConnected" | "pipe" | "setConsole" | "unsetup"> {
  setup(baud?: number, options?: { rx?: Pin; tx?: Pin } & Record<string, unknown>): void;
  print(value: unknown): void;
  println(value: unknown): void;
  write(...data: EspruinoData[]): void;
  inject(...data: EspruinoData[]): void;
  available(): number;
  read(count?: number): string;
}
declare var Serial: { new (): Serial; find(pin: Pin): Serial | undefined };
declare var Serial1: Serial, Serial2: Serial, Serial3: Serial, Serial4: Serial, Serial5: Serial, Serial6: Serial;
declare var USB: Serial, LoopbackA: Serial, LoopbackB: Serial, Bluetooth: Serial, Telnet: Serial;

interface OneWire {
  /** Whether any device answered. */
  reset(): boolean;
  search(command?: number): string[];
  select(address: string): void;
  skip(): void;
  write(data: EspruinoData, power?: boolean | number): void;
  read(): number;
  read(count: number): Uint8Array;
}
declare var OneWire: new (pin: Pin) => OneWire;
