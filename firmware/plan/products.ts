// Displays that are sold under a name, and what each name implies.
import { optional } from "../support/optional";
import type { BusKind } from "../controller/variant";
import type { Lamp } from "../data/plan";

export interface Product {
  panel: string;
  controller: string;
  /** For a part that is made for one supply. */
  vdd?: number;
  /** The buses that the module brings out, if fewer than its controller has; the usual one first. */
  busKinds?: BusKind[];
  /** The contrast that its maker sets, if not the controller's usual one. */
  preset?: number;
  /** The chips that its versions have for the backlight, the newest first. */
  lamps?: Lamp[];
  /** The backlight has one colour, on the chip's first channel. */
  mono?: boolean;
}

const PCA9633: Lamp = ["PCA9633", 0x60];
const SGM31323: Lamp = ["SGM31323", 0x30];
const SN3193: Lamp = ["SN3193", 0x6b];

function lit(lamps?: Lamp[], mono?: boolean): Product {
  return { panel: "16x2", controller: "AiP31068", lamps, mono };
}

function onGlass(panel: string, controller: string, preset?: number): Product {
  return { panel, controller, vdd: 3.3, busKinds: ["i2c"], preset };
}

function dogm(panel: string): Product {
  return { panel, controller: "ST7036", busKinds: ["spi", "parallel"] };
}

export const products = optional<Record<string, Product>>("part", {
  "grove-rgb": lit([SGM31323, ["PCA9633", 0x62]]),
  "grove-mono": lit(),
  "dfrobot-rgb": lit([["0x2D", 0x2d], PCA9633, SGM31323]),
  "dfrobot-mono": lit([SN3193, PCA9633], true),
  "waveshare-rgb": lit([PCA9633]),
  "waveshare-mono": lit([SN3193], true),
  AQM0802: onGlass("8x2", "ST7032"),
  AQM1602: onGlass("16x2", "ST7032"),
  "NHD-C0216CiZ": onGlass("16x2", "ST7032"),
  "NHD-C0220BiZ": onGlass("20x2", "ST7036", 32),
  DOGM081: dogm("8x1"),
  DOGM162: dogm("16x2"),
  DOGM163: dogm("16x3"),
  "NHD-0216CW": { panel: "16x2", controller: "US2066" },
  "NHD-0220CW": { panel: "20x2", controller: "US2066" },
  "NHD-0420CW": { panel: "20x4", controller: "US2066" },
  WEH001602: { panel: "16x2", controller: "WS0010" },
  WEH002002: { panel: "20x2", controller: "WS0010" },
  WEH002004: { panel: "20x4", controller: "WS0010" },
});
