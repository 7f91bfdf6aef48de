// What a program for the board can see: `lcd`, `require("CharLCD")`, and Espruino's own globals.
/// <reference types="espruino" />

type Lcd = import("../dist/lib/firmware/api").Lcd;
type CharLcd = import("../dist/lib/firmware/api").CharLcdModule<Pin, I2C, SPI>;
type CharLcdWidgets = import("../dist/lib/firmware/api").WidgetsModule;

/** The display that espruino.config.js describes. */
declare var lcd: Lcd;

declare module "CharLCD" {
  const module: CharLcd;
  export = module;
}

declare module "CharLCD-widgets" {
  const module: CharLcdWidgets;
  export = module;
}

declare function require(name: "CharLCD"): CharLcd;
declare function require(name: "CharLCD-widgets"): CharLcdWidgets;
declare function require(name: string): any;

// What @types/espruino leaves out.
declare function setTimeout(callback: () => void, milliseconds?: number): number;
declare function setInterval(callback: () => void, milliseconds?: number): number;
declare var console: { log(...values: unknown[]): void };
declare var A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin, A8: Pin, A10: Pin;
declare var B0: Pin, B1: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin, B8: Pin, B9: Pin, B10: Pin;
declare var B13: Pin, B14: Pin, B15: Pin, BTN: Pin, LED1: Pin, LED2: Pin;
