// What Espruino adds to the language. Its pins and buses are in hardware.d.ts.

/** What Espruino's own functions take as bytes. */
type EspruinoData =
  | number
  | string
  | ArrayBuffer
  | ArrayLike<number>
  | readonly EspruinoData[]
  | { data: EspruinoData; count: number }
  | { callback: () => EspruinoData };

/** Functions that are seldom used, and so have no exact types here. */
type EspruinoFunctions<Names extends string> = Record<Names, (...values: any[]) => any>;

interface Object {
  on(event: string, listener: (...values: any[]) => void): void;
  addListener(event: string, listener: (...values: any[]) => void): void;
  prependListener(event: string, listener: (...values: any[]) => void): void;
  removeListener(event: string, listener: (...values: any[]) => void): void;
  removeAllListeners(event?: string): void;
  /** Calls the listeners once the running code has finished, with at most four values. */
  emit(event: string, ...values: any[]): void;
  clone(): any;
}

interface Function {
  replaceWith(replacement: (...values: any[]) => any): void;
}

interface String {
  removeAccents(): string;
}

interface Date {
  getIsDST(): number;
  toLocalISOString(): string;
}

interface Math {
  clip(value: number, min: number, max: number): number;
  wrap(value: number, size: number): number;
  /** A whole number from 0 up to, but not including, `range`. */
  randInt(range: number): number;
}

declare var E: {
  toString(...data: EspruinoData[]): string;
  toFlatString(...data: EspruinoData[]): string | undefined;
  toUint8Array(...data: EspruinoData[]): Uint8Array;
  toArrayBuffer(text: string): ArrayBuffer;
  toJS(value: unknown): string;
  decodeUTF8(text: string, lookup: object, replacement?: string | ((code: number) => string)): string;
  mapInPlace(
    from: ArrayLike<number> | ArrayBuffer,
    to: ArrayLike<number> | ArrayBuffer,
    map?: ArrayLike<number> | ArrayBuffer | ((value: number, index: number) => number),
    bits?: number,
  ): void;
  clip(value: number, min: number, max: number): number;
  sum(values: ArrayLike<number>): number;
  variance(values: ArrayLike<number>, mean: number): number;
  convolve(first: ArrayLike<number>, second: ArrayLike<number>, offset: number): number;
  CRC32(data: EspruinoData): number;
  reverseByte(byte: number): number;
  getTemperature(): number;
  getAnalogVRef(): number;
  hwRand(): number;
  srand(seed: number): void;
  /** Hours east of Greenwich. */
  setTimeZone(hours: number): void;
  setDST(...rules: number[]): void;
} & EspruinoFunctions<
  | ("FFT" | "HSBtoRGB" | "asUTF8" | "asm" | "compiledC" | "connectSDCard" | "defrag" | "dumpFragmentation")
  | ("dumpStr" | "dumpVariables" | "enableWatchdog" | "fromUTF8" | "getAddressOf" | "getClock" | "getConsole")
  | ("getErrorFlags" | "getFlags" | "getPowerUsage" | "getRTCPrescaler" | "getSizeOf" | "internal" | "isUTF8")
  | ("kickWatchdog" | "lockConsole" | "lookupNoCase" | "memoryArea" | "memoryMap" | "nativeCall" | "openFile" | "pipe")
  | ("reboot" | "rebootToDFU" | "sendUSBHID" | "setBootCode" | "setClock" | "setConsole" | "setFlags" | "setPassword")
  | ("setRTCPrescaler" | "setUSBHID" | "stopEventPropagation" | "unmountSD")
>;

declare var console: Record<"log" | "info" | "warn" | "error" | "debug" | "trace", (...values: unknown[]) => void>;
declare var process: {
  version: string;
  env: { BOARD: string; VERSION: string } & Record<string, any>;
  memory(collect?: boolean): { free: number; usage: number; total: number; blocksize: number } & Record<string, number>;
};
declare var Modules: {
  addCached(name: string, source: string | (() => void)): void;
  getCached(): string[];
  removeCached(name: string): void;
  removeAllCached(): void;
};
declare var url: { parse(address: string, parseQuery?: boolean): any };
declare var global: any;

declare function print(...values: unknown[]): void;
declare function btoa(data: string | ArrayLike<number> | ArrayBuffer): string;
declare function atob(text: string): string;
/** Seconds. */
declare function getTime(): number;
declare function setTime(seconds: number): void;
declare function setTimeout<T extends any[]>(callback: (...values: T) => void, ms?: number, ...values: T): number;
declare function setTimeout(callback: string | ((value?: any) => void), ms?: number): number;
declare function setInterval<T extends any[]>(callback: (...values: T) => void, ms?: number, ...values: T): number;
declare function setInterval(callback: string, ms?: number): number;
/** With no id, these two clear every timer. */
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
declare function changeInterval(id: number, ms: number): void;
declare function save(): void;
declare function load(file?: string): void;
declare function reset(clearFlash?: boolean): void;
declare function getSerial(): string;

interface StorageFile {
  read(length: number): string | undefined;
  readLine(): string | undefined;
  write(text: string): void;
  getLength(): number;
  erase(): void;
  pipe(destination: object, options?: object): void;
}

interface EspruinoStorage extends EspruinoFunctions<"compact" | "getStats" | "hash" | "optimise"> {
  read(name: string, offset?: number, length?: number): string | undefined;
  readArrayBuffer(name: string): ArrayBuffer | undefined;
  /** With `quietly`, a damaged file gives undefined and no error. */
  readJSON(name: string, quietly?: boolean): any;
  write(name: string, data: unknown, offset?: number, size?: number): boolean;
  writeJSON(name: string, value: unknown): boolean;
  open(name: string, mode: "r" | "w" | "a"): StorageFile;
  list(pattern?: RegExp | string, filter?: { sf?: boolean }): string[];
  erase(name: string): void;
  eraseAll(): void;
  getFree(): number;
}

declare function require(name: "Storage"): EspruinoStorage;

declare module "Storage" {
  const storage: EspruinoStorage;
  export = storage;
}

// The other libraries of the firmware can be imported, and have no exact types.
declare module "ESP8266";
declare module "Flash";
declare module "NetworkJS";
declare module "TelnetServer";
declare module "Wifi";
declare module "crypto";
declare module "dgram";
declare module "fs";
declare module "heatshrink";
declare module "http";
declare module "neopixel";
declare module "net";
declare module "timer";
declare module "tls";

// Nor have these.
declare var AES: any, ArrayBufferView: any, File: any, Graphics: any, InternalError: any, Uint24Array: any;
declare var Server: any, Socket: any, StorageFile: any, dgramSocket: any, Stepper: any, Waveform: any;
declare var httpCRq: any, httpCRs: any, httpSRq: any, httpSRs: any, httpSrv: any;
declare var dump: any, echo: any, edit: any, trace: any;
declare var peek8: any, peek16: any, peek32: any, poke8: any, poke16: any, poke32: any;
declare var ESP32: any, NRF: any;
declare var BluetoothRemoteGATTCharacteristic: any, BluetoothRemoteGATTServer: any, BluetoothRemoteGATTService: any;
