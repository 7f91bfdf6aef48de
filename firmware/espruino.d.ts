// The parts of Espruino that @types/espruino lacks, or declares more narrowly than the interpreter has them.

/** Espruino's ArrayBuffer can be indexed like a Uint8Array, but has none of its methods. */
type Bytes = ArrayLike<number>;

interface ShiftOptions {
  repeat?: number;
}

/** One value so many times, wherever Espruino takes data. */
interface Repeated {
  data: number;
  count: number;
}

/** What `setWatch` reports. The times are in seconds, and the first edge has no `lastTime`. */
interface PinEdge {
  state: boolean;
  /** The level that the watch's `data` pin had. */
  data: boolean;
  time: number;
  lastTime: number;
}

declare function setWatch(
  callback: (edge: PinEdge) => void,
  pin: Pin,
  options: { repeat: boolean; edge: number; debounce: number; data?: Pin },
): number | undefined;
interface Pin {
  getInfo(): { negated?: boolean };
}
declare function Pin(value: unknown): Pin | undefined;
declare function pinMode(pin: Pin, mode?: string): void;
declare function analogWrite(pin: Pin, duty: number, options: { freq: number; soft: boolean }): void;
declare function digitalRead(pins: Pin[]): number;
declare function digitalWrite(pins: Pin[], value: number): void;
declare function shiftOut(pins: Pin[], options: ShiftOptions, data: unknown): void;
declare function setTimeout<Args extends unknown[]>(
  callback: (...args: Args) => void,
  ms: number,
  ...args: Args
): number;
declare function setInterval<Args extends unknown[]>(
  callback: (...args: Args) => void,
  ms: number,
  ...args: Args
): number;

declare namespace E {
  function CRC32(text: string): number;
  function emit(event: string, value: unknown): void;
  function getConsole(): string | null;
  function setConsole(port: string, options?: { force: boolean }): void;
  function on(event: "kill", listener: () => void): void;
  function removeListener(event: "kill", listener: () => void): void;
  function mapInPlace(
    from: Bytes,
    to: Bytes,
    table?: Bytes | ((value: number, index: number) => number),
    bits?: number,
  ): void;
  /** Older builds lack it. */
  const isUTF8: ((text: string) => boolean) | undefined;
  function toString(...pieces: unknown[]): string;
  function toUint8Array(...pieces: unknown[]): Uint8Array;
  /** Code points over 255 are looked up, and failing that replaced. It takes any byte for a continuation. */
  function decodeUTF8(bytes: string, lookup: object, replace: string | ((codePoint: number) => string)): string;
}

interface Serial {
  on(event: "release", listener: () => void): void;
  removeListener(event: "data" | "release", listener: (text: string) => void): void;
}

declare const global: Record<string, Serial | undefined>;
declare const process: { env: { BOARD: string } };

interface Uint8Array {
  set(bytes: string, offset: number): void;
}

interface ArrayBuffer {
  readonly length: number;
  readonly [index: number]: number;
}

declare const Uint24Array: Uint32ArrayConstructor;

declare const I2C: new () => I2C;

interface I2C {
  /** What `setup` was last given. */
  _options?: Partial<I2CSetupOptions>;
  writeTo(address: number, ...data: unknown[]): void;
}

interface SPI {
  write(...dataThenChipSelect: unknown[]): void;
}

declare function require<Exports>(name: string): Exports;
