// What a program sees of the display: `lcd`, and the modules that it can require.

type Lcd = import("../dist/lib/firmware/api").Lcd;
type CharLcd = import("../dist/lib/firmware/api").CharLcdModule<Pin, I2C, SPI>;
type CharLcdWidgets = import("../dist/lib/firmware/api").WidgetsModule;
type CharLcdInput = import("../dist/lib/firmware/api").InputModule<Pin>;
type CharLcdPlate = import("../dist/lib/firmware/api").PlateModule<Lcd>;
type CharLcdTerminal = import("../dist/lib/firmware/api").TerminalModule<Lcd>;
type CharLcdPager = import("../dist/lib/firmware/api").PagerModule<Lcd>;
type CharLcdCanvas = import("../dist/lib/firmware/api").CanvasModule<Lcd>;
type CharLcdDialogs = import("../dist/lib/firmware/api").DialogsModule;
type CharLcdMenu = import("../dist/lib/firmware/api").MenuModule;
type CharLcdFields = import("../dist/lib/firmware/api").FieldsModule;

/** The display that espruino.config.js describes. */
declare var lcd: Lcd;

/** The input that espruino.config.js describes. */
declare var keys: import("../dist/lib/firmware/api").Keys;

declare module "CharLCD-input" {
  const module: CharLcdInput;
  export = module;
}

declare module "CharLCD-menu" {
  export type Menu = import("../dist/lib/firmware/api").Menu;
  export type ShownMenu = import("../dist/lib/firmware/api").ShownMenu;
  export type MenuItem<Value> = import("../dist/lib/firmware/api").MenuItem<Value>;
  export type Kind<Value, Item = MenuItem<Value>> = import("../dist/lib/firmware/api").Kind<Value, Item>;
  export type Edit<Value, Item = MenuItem<Value>> = import("../dist/lib/firmware/api").Edit<Value, Item>;
  export type Editor = import("../dist/lib/firmware/api").Editor;
  export type Words = import("../dist/lib/firmware/api").Words;
  export const showMenu: CharLcdMenu["showMenu"];
  export const loadSettings: CharLcdMenu["loadSettings"];
}

declare module "CharLCD-fields" {
  const module: CharLcdFields;
  export = module;
}

declare module "CharLCD-dialogs" {
  export type Dialog = import("../dist/lib/firmware/api").Dialog;
  export const notice: CharLcdDialogs["notice"];
  export const busy: CharLcdDialogs["busy"];
  export const countdown: CharLcdDialogs["countdown"];
  export const confirm: CharLcdDialogs["confirm"];
  export const prompt: CharLcdDialogs["prompt"];
  export const pick: CharLcdDialogs["pick"];
}

declare module "CharLCD" {
  const module: CharLcd;
  export = module;
}

declare module "CharLCD-widgets" {
  const module: CharLcdWidgets;
  export = module;
}

declare module "CharLCD-plate" {
  const module: CharLcdPlate;
  export = module;
}

declare module "CharLCD-terminal" {
  const module: CharLcdTerminal;
  export = module;
}

declare module "CharLCD-pager" {
  const module: CharLcdPager;
  export = module;
}

declare module "CharLCD-canvas" {
  const module: CharLcdCanvas;
  export = module;
}

declare function require(name: "CharLCD"): CharLcd;
declare function require(name: "CharLCD-widgets"): CharLcdWidgets;
declare function require(name: "CharLCD-input"): CharLcdInput;
declare function require(name: "CharLCD-terminal"): CharLcdTerminal;
declare function require(name: "CharLCD-pager"): CharLcdPager;
declare function require(name: "CharLCD-canvas"): CharLcdCanvas;
declare function require(name: "CharLCD-menu"): CharLcdMenu;
declare function require(name: "CharLCD-fields"): CharLcdFields;
declare function require(name: "CharLCD-dialogs"): CharLcdDialogs;
declare function require(name: "CharLCD-plate"): CharLcdPlate;
declare function require(name: string): any;
