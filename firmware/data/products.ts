// Displays that are sold under a name, and what each name implies.

/** A backlight chip's name and address. */
export type Lamp = [string, number];

export interface Product {
  panel: string;
  controller: string;
  /** For a part that is made for one supply. */
  vdd?: number;
  /** The contrast that its maker sets, if not the controller's usual one. */
  preset?: number;
  /** The chips that its versions have for the backlight, in the order in which to look for them. */
  lamps?: Lamp[];
  /** The backlight has one colour, on the chip's first channel. */
  mono?: boolean;
}

export function products(): Record<string, Product> {
  const sized = (panel: string, controller: string, vdd?: number): Product => ({ panel, controller, vdd });
  const lit = (lamps: Lamp[], mono?: boolean): Product => ({ panel: "16x2", controller: "AiP31068", lamps, mono });
  const pca9633: Lamp = ["PCA9633", 0x60];
  const sgm31323: Lamp = ["SGM31323", 0x30];
  const sn3193: Lamp = ["SN3193", 0x6b];
  return {
    "grove-rgb": lit([sgm31323, ["PCA9633", 0x62]]),
    "grove-mono": sized("16x2", "AiP31068"),
    "dfrobot-rgb": lit([["0x2D", 0x2d], pca9633, sgm31323]),
    "dfrobot-mono": lit([sn3193, pca9633], true),
    "waveshare-rgb": lit([pca9633]),
    "waveshare-mono": lit([sn3193], true),
    AQM0802: sized("8x2", "ST7032", 3.3),
    AQM1602: sized("16x2", "ST7032", 3.3),
    "NHD-C0216CiZ": sized("16x2", "ST7032", 3.3),
    "NHD-C0220BiZ": { panel: "20x2", controller: "ST7036", vdd: 3.3, preset: 32 },
    DOGM081: sized("8x1", "ST7036"),
    DOGM162: sized("16x2", "ST7036"),
    DOGM163: sized("16x3", "ST7036"),
    "NHD-0216CW": sized("16x2", "US2066"),
    "NHD-0220CW": sized("20x2", "US2066"),
    "NHD-0420CW": sized("20x4", "US2066"),
    WEH001602: sized("16x2", "WS0010"),
    WEH002002: sized("20x2", "WS0010"),
    WEH002004: sized("20x4", "WS0010"),
  };
}
